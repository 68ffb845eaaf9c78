import type { FilePatch } from "../git/patch.ts";
import { saysGenerated } from "../lang/roles.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Change } from "./commit.ts";
import { editsIn, type Versions } from "./edits.ts";
import type { Run } from "./runs.ts";
import { packed, type Touch, touchesIn } from "./touches.ts";
import { declaredIn, shareIn, squeezed, wordsIn } from "./words.ts";

/** A change as far as its patch tells, with the runs that may hold an edit. Those are worth a parse. */
export interface Skimmed {
  change: Change;
  small: Run[];
}

const MOST_LINES = { rewritten: 30, inserted: 10, removed: 4 };

export function skim(syntax: Syntax, { hunks, ...file }: FilePatch): Skimmed {
  const change: Change = { ...file, runs: [], words: "", declared: [], edits: [], remedies: [] };
  const words = new Set<string>();
  const small: Run[] = [];
  const touches: Touch[] = [];
  for (const { line, newLine, lines } of hunks) {
    const side = (sign: string): string[] => lines.flatMap((each) => (each[0] === sign ? each.slice(1) : []));
    const [old, written] = [side("-"), side("+")];
    if (newLine <= 1 && saysGenerated(written.slice(0, 40).join("\n")))
      return { change: { ...change, generated: true }, small: [] };
    const run: Run = [line, old.length, newLine, written.length];
    const [before, after] = [codeOf(syntax, old), codeOf(syntax, written)];
    const [had, has] = [wordsIn(before), wordsIn(after)];
    change.runs.push(run);
    for (const list of [had, has]) for (const word of list) words.add(word);
    const declared = [...declaredIn(syntax, before), ...declaredIn(syntax, after)];
    change.declared.push(...declared.slice(0, 500));
    if (file.before && file.after && mayHoldEdit(before, after, had, has)) small.push(run);
    touches.push(...touchesIn(syntax, run, old, written));
  }
  return {
    change: {
      ...change,
      words: [...words].join(" "),
      declared: [...new Set(change.declared)],
      ...(touches.length > 0 && { touches: packed(touches) }),
    },
    small,
  };
}

/** Without the lines that are blank or comments. */
function codeOf({ language }: Syntax, lines: readonly string[]): string {
  const isCode = (line: string): boolean => {
    const text = line.trimStart();
    return text !== "" && !text.startsWith(language.lineComment) && !/^(?:\/\*|\*(?: |\/|$))/.test(text);
  };
  return lines.filter(isCode).join("\n");
}

const lineCount = (text: string): number => text.split("\n").length;

function mayHoldEdit(before: string, after: string, had: readonly string[], has: readonly string[]): boolean {
  if (before === "" || after === "") {
    const text = before + after;
    const most = before === "" ? MOST_LINES.inserted : MOST_LINES.removed;
    // A new field, import or declaration changes no site.
    return (
      /^\s/.test(text) &&
      lineCount(text) <= most &&
      /[(,{}]|\b(?:if|return|raise|try|with|break|continue|unless|rescue|ensure)\b|=|\w\.\w+[?!]?\s*$/.test(
        text,
      ) &&
      !/^\s*(?:\w+ )?"[^"]*"$/.test(text)
    );
  }
  const [count, newCount] = [lineCount(before), lineCount(after)];
  if (Math.max(count, newCount) > MOST_LINES.rewritten && (count !== newCount || count > 100)) return false;
  // A change of layout, or of the words of a message, changes no fact.
  const bare = (text: string): string => squeezed(text.replace(/(["'])[^"'\n%]*\w \w[^"'\n%]*\1/g, ""));
  if (bare(before) === bare(after)) return false;
  return count <= 2 ? shareIn(had, has) > 0 || newCount <= 4 : shareIn(had, has) >= 0.5;
}

/** The change with its edits. */
export function examined(
  syntax: Syntax,
  { change, small }: Skimmed,
  texts: Pick<Versions, "before" | "after">,
): Change {
  const { words, ...found } = editsIn(syntax, { ...change, ...texts }, small, true);
  const all = new Set([...change.words.split(" "), ...words]);
  return { ...change, ...found, remedies: [...new Set(found.remedies)], words: [...all].join(" ") };
}
