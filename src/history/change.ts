import type { Import } from "../lang/names.ts";
import { saysGenerated } from "../lang/roles.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Change, Edit } from "./commit.ts";
import { declarationsIn } from "./declarations.ts";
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
  const top = first && first.newLine <= 1 ? first.lines.slice(0, 30).join("\n") : "";
  if (/generated/i.test(top) && saysGenerated(top.replace(/^./gm, ""))) return { ...change, generated: true };
  const counts = new Map<string, number>();
  const declared = new Set<string>();
  const edits: Edit[] = [];
  for (const hunk of hunks) {
    const { old, fresh, runs } = sidesOf(hunk);
    for (const [before, after] of runs) {
      change.runs.push([before.line, before.changed.length, after.line, after.changed.length]);
      for (const { changed } of [before, after]) {
        if (changed.length === 0) continue;
        const text = changed.join("\n");
        countTerms(syntax, text, changed === before.changed ? -1 : 1, counts);
        for (const name of declarationsIn(syntax, text).values()) declared.add(name);
      }
      if (file.before && file.after) edits.push(...editsOf(syntax, before, after, finder, declared));
    }
    if (hunk.line > IMPORTS_END) continue;
    const [text, freshText] = [old.slice(0, IMPORTS_END).join("\n"), fresh.slice(0, IMPORTS_END).join("\n")];
    if (!/\b(?:import|use|require)\b|^\t"/m.test(freshText)) continue;
    const before = syntax.names.imports(text, file.oldPath ?? file.path);
    const after = syntax.names.imports(freshText, file.path);
    const had = new Set(before.map((one) => `${one.local} ${one.module} ${one.path}`));
    change.imported.push(...after.filter((one) => !had.has(`${one.local} ${one.module} ${one.path}`)));
    edits.push(...finder.inImports(syntax, { before, after, text, line: hunk.line }));
  }
  // Two runs of one statement see the same edit.
  const distinct = new Map(
    edits.map((edit) => [`${edit.shape} ${edit.form} ${edit.into} ${edit.line}`, edit]),
  );
  return { ...change, terms: formatTerms(counts), declared: [...declared], edits: [...distinct.values()] };
}

const IMPORTS_END = 150;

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

/** The lines of a hunk as they were and as they became, and each stretch of changed lines in both. */
function sidesOf({ lines, line, newLine }: PatchHunk): {
  old: string[];
  fresh: string[];
  runs: [Lines, Lines][];
} {
  const old: string[] = [];
  const fresh: string[] = [];
  const bounds: { from: number; to: number; newFrom: number; newTo: number }[] = [];
  let open: (typeof bounds)[number] | undefined;
  for (const each of lines) {
    const sign = each[0];
    if (sign === " ") open = undefined;
    else if (!open) {
      open = { from: old.length, to: 0, newFrom: fresh.length, newTo: 0 };
      bounds.push(open);
    }
    const text = each.slice(1);
    if (sign !== "+") old.push(text);
    if (sign !== "-") fresh.push(text);
    if (open) {
      open.to = old.length;
      open.newTo = fresh.length;
    }
  }
  const around = (all: string[], from: number, to: number, first: number): Lines => ({
    above: all.slice(Math.max(0, from - CONTEXT_LINES), from),
    changed: all.slice(from, to),
    below: all.slice(to, to + CONTEXT_LINES),
    line: first + from,
  });
  const runs = bounds.map(({ from, to, newFrom, newTo }): [Lines, Lines] => [
    around(old, from, to, line),
    around(fresh, newFrom, newTo, newLine),
  ]);
  return { old, fresh, runs };
}
