import { parse } from "../engine/engine.ts";
import { countSyntaxErrors } from "../engine/errors.ts";
import type { Change } from "../history/commit.ts";
import { editsIn } from "../history/edits.ts";
import { runsBetween } from "../history/runs.ts";
import { wordsIn } from "../history/words.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { withImports } from "./cases.ts";
import { type Example, framesOf } from "./snippet.ts";

/** The change between two whole files that git does not hold. */
export function changeBetween(syntax: Syntax, path: string, { before, after }: Example): Change {
  const runs = runsBetween(before, after);
  const { edits } = editsIn(syntax, { path, before, after, runs }, runs, true);
  return { path, runs, edits, words: "", declared: [], remedies: [] };
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Lines from a diff may open a block that they do not close. */
function closed(code: string): string {
  const open: string[] = [];
  for (const [sign] of code.matchAll(/[()[\]{}]/g)) {
    if (CLOSERS[sign]) open.push(CLOSERS[sign]);
    else open.pop();
  }
  const body = /:\s*$/.test(code) ? `\n${/^\s*/.exec(code.split("\n").at(-1) ?? "")?.[0]}    pass` : "";
  return (
    code +
    body +
    open
      .reverse()
      .map((sign) => (sign === "}" ? "\n}" : sign))
      .join("")
  );
}

export function dedented(code: string): string {
  const margin = /^[ \t]*(?=\S)/m.exec(code)?.[0] ?? "";
  return code.replaceAll(`\n${margin}`, "\n").trim();
}

/** Some lines before and after as two whole files that parse, with those of the imports that they use. */
export function completed(
  syntax: Syntax,
  example: Example,
  imports: readonly Import[],
  above = "",
): Example | undefined {
  const parses = (file: string): boolean =>
    syntax.language.dialects.some((dialect) => countSyntaxErrors(parse(dialect, file)) === 0);
  const lines = above.split("\n");
  // As many of the lines above as still parse, since they hold what the changed lines work on.
  for (const count of new Set(
    [lines.length, 3, 2, 1, 0].map((each) => Math.min(each, above ? lines.length : 0)),
  )) {
    for (const frame of framesOf(syntax.language, /\bawait\b/.test(example.before + example.after))) {
      const [before = "", after = ""] = [example.before, example.after].map((code) => {
        const body = closed(dedented([...lines.slice(lines.length - count), code].join("\n")));
        const words = new Set(wordsIn(body));
        const used = imports.filter(({ local }) => words.has(local)).map(syntax.names.print);
        return withImports(syntax, frame(body), [...new Set(used)]);
      });
      if (parses(before) && parses(after)) return { before, after };
    }
  }
  return undefined;
}
