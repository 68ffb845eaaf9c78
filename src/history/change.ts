import type { Import } from "../lang/names.ts";
import { saysGenerated } from "../lang/roles.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Change, Edit } from "./commit.ts";
import {
  type Insertion,
  insertionOf,
  isWithinStatement,
  type Lines,
  type Rewrite,
  rewritesOf,
} from "./hunk.ts";
import type { FilePatch, PatchHunk } from "./patch.ts";
import { countTerms, formatTerms } from "./terms.ts";

/** Finds the edits of every shape. It is passed in, because the shapes build on this folder. */
export interface EditFinder {
  inRewrite(rewrite: Rewrite): Edit[];
  inInsertion(insertion: Insertion): Edit[];
  inImports(
    syntax: Syntax,
    imports: { before: Import[]; after: Import[]; text: string; line: number },
  ): Edit[];
}

export const CONTEXT_LINES = 10;

/** What the miner keeps of one file's patch. Nothing for a language that is not mined. */
export function changeOf({ hunks, ...file }: FilePatch, finder: EditFinder): Change | undefined {
  const syntax = syntaxOfPath(file.path);
  if (!syntax) return undefined;
  const change: Change = { ...file, runs: [], terms: "", declared: [], imported: [], edits: [] };
  const [first] = hunks;
  if (first && first.newLine <= 1 && saysGenerated(first.lines.slice(0, 30).join("\n")))
    return { ...change, generated: true };
  const counts = new Map<string, number>();
  const declared = new Set<string>();
  const edits: Edit[] = [];
  for (const hunk of hunks) {
    for (const [before, after] of runsOf(hunk)) {
      change.runs.push([before.line, before.changed.length, after.line, after.changed.length]);
      for (const [{ changed }, sign] of [
        [before, -1],
        [after, 1],
      ] as const) {
        if (changed.length === 0) continue;
        const text = changed.join("\n");
        countTerms(syntax, text, sign, counts);
        for (const match of text.matchAll(syntax.declaration)) declared.add(match.findLast(Boolean) ?? "");
      }
      if (file.before && file.after) edits.push(...editsOf(syntax, before, after, finder, declared));
    }
    if (hunk.line > IMPORTS_END) continue;
    const text = sideOf(hunk, "+");
    const before = syntax.names.imports(text, file.oldPath ?? file.path);
    const after = syntax.names.imports(sideOf(hunk, "-"), file.path);
    change.imported.push(
      ...after.map(({ local }) => local).filter((name) => !before.some(({ local }) => local === name)),
    );
    edits.push(...finder.inImports(syntax, { before, after, text, line: hunk.line }));
  }
  // Two runs of one statement see the same edit.
  const distinct = new Map(
    edits.map((edit) => [`${edit.shape} ${edit.form} ${edit.into} ${edit.line}`, edit]),
  );
  return { ...change, terms: formatTerms(counts), declared: [...declared], edits: [...distinct.values()] };
}

const IMPORTS_END = 150;

const sideOf = ({ lines }: PatchHunk, without: string): string =>
  lines
    .slice(0, IMPORTS_END * 2)
    .flatMap((line) => (line[0] === without ? [] : line.slice(1)))
    .join("\n");

function editsOf(
  syntax: Syntax,
  before: Lines,
  after: Lines,
  finder: EditFinder,
  declared: Set<string>,
): Edit[] {
  const [had, has] = [before.changed.length > 0, after.changed.length > 0];
  if ((had && has) || isWithinStatement(had ? before : after)) {
    return rewritesOf(syntax, before, after).flatMap((rewrite) => {
      // A signature may change on a line below its name.
      for (const name of rewrite.after.declared) declared.add(name);
      return finder.inRewrite(rewrite);
    });
  }
  const insertion = has ? insertionOf(syntax, after, before) : insertionOf(syntax, before, after);
  const edits = insertion ? finder.inInsertion(insertion) : [];
  return has ? edits : edits.map((edit) => ({ ...edit, undo: true }));
}

/** Each stretch of changed lines, as it was and as it became. */
function* runsOf({ lines, line, newLine }: PatchHunk): Generator<[Lines, Lines]> {
  const [old, fresh]: [string[], string[]] = [[], []];
  const bounds: number[][] = [];
  let open: number[] | undefined;
  for (const each of lines) {
    if (each[0] === " ") open = undefined;
    else if (!open) {
      open = [old.length, 0, fresh.length, 0];
      bounds.push(open);
    }
    const text = each.slice(1);
    if (each[0] !== "+") old.push(text);
    if (each[0] !== "-") fresh.push(text);
    if (open) [open[1], open[3]] = [old.length, fresh.length];
  }
  const around = (all: string[], from: number, to: number, first: number): Lines => ({
    above: all.slice(Math.max(0, from - CONTEXT_LINES), from),
    changed: all.slice(from, to),
    below: all.slice(to, to + CONTEXT_LINES),
    line: first + from,
  });
  for (const [from = 0, to = 0, newFrom = 0, newTo = 0] of bounds)
    yield [around(old, from, to, line), around(fresh, newFrom, newTo, newLine)];
}
