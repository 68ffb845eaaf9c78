import { structuredPatch } from "diff";
import { groupBy } from "../group.ts";
import { CONTEXT_LINES, changeOf } from "../history/change.ts";
import type { Change, Commit } from "../history/commit.ts";
import { pieceOf } from "../history/hunk.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Candidate, Rejection } from "../rule/candidate.ts";
import { candidateOfDraft } from "./draft.ts";
import { kebab, rootOf, type Vocabulary } from "./form.ts";
import type { ImportsOf, Mistake, Witness } from "./shape.ts";
import { editFinder, shapes } from "./shapes.ts";

/** One file, or a few lines of one, before and after a fix. */
export interface Pair {
  path: string;
  before: string;
  after: string;
}

export function changeBetween(path: string, before: string, after: string): Change | undefined {
  const lines = (text: string): string => text.replace(/\r\n/g, "\n").replace(/\n?$/, "\n");
  const { hunks } = structuredPatch(path, path, lines(before), lines(after), "", "", {
    context: CONTEXT_LINES,
  });
  const patch = hunks.map(({ oldStart, newStart, lines }) => ({ line: oldStart, newLine: newStart, lines }));
  return changeOf({ path, before: "before", after: "after", hunks: patch }, editFinder);
}

/** A rule for each mistake that the pairs show, that of the most edits first. */
export async function candidatesOfPairs(pairs: readonly Pair[]): Promise<(Candidate | Rejection)[]> {
  const results: { size: number; result: Candidate | Rejection }[] = [];
  for (const own of groupBy(pairs, ({ path }) => syntaxOfPath(path)?.language.id ?? "").values()) {
    const syntax = syntaxOfPath(own[0]?.path ?? "");
    if (!syntax) continue;
    const commit: Commit = { id: "", time: 0, author: "", subject: "", changes: [] };
    const imports = new Map<Change, Record<"before" | "after", Import[]>>();
    const imported = new Set<string>();
    for (const { path, before, after } of own) {
      const change = changeBetween(path, before, after);
      if (!change) continue;
      const found = { before: syntax.names.imports(before, path), after: syntax.names.imports(after, path) };
      imports.set(change, found);
      commit.changes.push(change);
      // Without imports, nothing tells a module from a variable. A name that only ever qualifies is taken for a module.
      const guessed = found.before.length > 0 ? [] : likelyModules(syntax, before, after);
      for (const name of [...found.before, ...found.after].map(({ local }) => local).concat(guessed))
        imported.add(name);
    }
    const witnesses = commit.changes.flatMap((change) =>
      change.edits.map((edit): Witness => {
        const importOf = (chain: string, side: "before" | "after"): Import | undefined =>
          imports.get(change)?.[side].find(({ local }) => local === rootOf(chain));
        return {
          edit,
          change,
          commit,
          from: importOf(edit.form, "before"),
          to: importOf(edit.into, "after"),
        };
      }),
    );
    const vocabulary: Vocabulary = {
      syntax,
      imported,
      isModule: (name) => imported.has(name),
      uses: () => 1,
      ownership: () => "library",
      fewest: 1,
    };
    const importsOf: ImportsOf = async ({ change }, side) => imports.get(change)?.[side] ?? [];
    const mistakes = shapes.flatMap((shape) =>
      shape.mistakes(
        witnesses.filter(({ edit }) => edit.shape === shape.name),
        vocabulary,
      ),
    );
    for (const mistake of mistakes)
      results.push({
        size: mistake.witnesses.length + (isPartOfEdit(mistake) ? 0.5 : 0),
        result: await candidateOfMistake(mistake, importsOf),
      });
  }
  const ranked = results.sort((a, b) => b.size - a.size).map(({ result }) => result);
  return [...ranked.filter((result) => "rule" in result), ...ranked.filter((result) => "reason" in result)];
}

/** With no code to count in, the part of a call that the fix took apart is taken to be what was wrong with it. */
const isPartOfEdit = ({ trait = "" }: Mistake): boolean => /^(?:arguments|after|compared):/.test(trait);

function likelyModules(syntax: Syntax, before: string, after: string): string[] {
  const roots = (text: string): string[] =>
    pieceOf(syntax, text).references.flatMap(({ chain }) => /^(\w+)\.\w+$/.exec(chain)?.[1] ?? []);
  const isVariable = (name: string): boolean =>
    name.length < 2 ||
    (name.length < 3 &&
      [before, after].every((text) => roots(text).includes(name)) &&
      !syntax.names.isStandard(name)) ||
    new RegExp(`(?<![.\\w])${name}\\b(?!\\.)`).test(`${before}\n${after}`);
  return [...roots(before), ...roots(after)].filter(
    (name) => !isVariable(name) && name !== "this" && name !== "self",
  );
}

export async function candidateOfMistake(
  mistake: Mistake,
  importsOf: ImportsOf,
): Promise<Candidate | Rejection> {
  const { shape, syntax, form } = mistake;
  const draft = await shape.draft([mistake], importsOf);
  if (typeof draft === "string") return { id: kebab("no", form), reason: draft };
  return candidateOfDraft(syntax, draft, "person", shape.isBug ? "bug" : "convention");
}
