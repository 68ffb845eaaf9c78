import { structuredPatch } from "diff";
import { groupBy } from "../group.ts";
import { CONTEXT_LINES, changeOf } from "../history/change.ts";
import type { Change, Commit } from "../history/commit.ts";
import { pieceOf } from "../history/hunk.ts";
import type { Language } from "../lang/language.ts";
import type { Import } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOf, syntaxOfPath } from "../lang/syntaxes.ts";
import type { Api, Candidate, Rejection } from "../rule/candidate.ts";
import { firesOn } from "../scan/fires.ts";
import { candidateOfDraft } from "./draft.ts";
import { kebab, rootOf, type Vocabulary } from "./form.ts";
import type { ImportsOf, Mistake, Witness } from "./shape.ts";
import { editFinder, shapes } from "./shapes.ts";
import { swap } from "./swap.ts";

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
      // Without imports, nothing tells a module from a variable. A qualifier that the fix drops is taken for a module.
      const guessed = found.before.length > 0 ? [] : movedRoots(syntax, before, after);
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

function movedRoots(syntax: Syntax, before: string, after: string): string[] {
  const roots = (text: string): string[] =>
    pieceOf(syntax, text).references.flatMap(({ chain }) => /^(\w+)\.\w+$/.exec(chain)?.[1] ?? []);
  const isVariable = (name: string): boolean =>
    name.length < 2 ||
    (roots(before).includes(name) && roots(after).includes(name) && !syntax.names.isStandard(name)) ||
    new RegExp(`(?<![.\\w])${name}\\b(?!\\.)`).test(`${before}\n${after}`);
  return [...roots(before), ...roots(after)].filter(
    (name) => !isVariable(name) && name !== "this" && name !== "self",
  );
}

async function candidateOfMistake(mistake: Mistake, importsOf: ImportsOf): Promise<Candidate | Rejection> {
  const { shape, syntax, form } = mistake;
  const draft = await shape.draft([mistake], importsOf);
  if (typeof draft === "string") return { id: kebab("no", form), reason: draft };
  return candidateOfDraft(syntax, draft, "person", shape.isBug ? "bug" : "convention");
}

const unmined = ({ title }: Language): Rejection => ({
  id: "example",
  reason: `No shape of mistake is known for ${title}.`,
});

/** The rule that tells every `before` from its `after`. */
export async function candidateFromExamples(
  language: Language,
  examples: readonly Omit<Pair, "path">[],
): Promise<Candidate | Rejection> {
  const syntax = syntaxOf(language);
  if (!syntax) return unmined(language);
  const path = `example.${language.dialects[0].extensions[0]}`;
  const whole = (code: string, other: string): string =>
    [code, other].some(
      (each) =>
        syntax.names.imports(each, path).length > 0 ||
        each.split("\n").some((line) => syntax.functionHead.test(line)),
    )
      ? code
      : syntax.sample({ imports: [], body: code.trim(), isAsync: /\bawait\b/.test(code + other) });
  const pairs = examples.map(({ before, after }) => ({
    path,
    before: whole(before, after),
    after: whole(after, before),
  }));
  const results = await candidatesOfPairs(pairs);
  const [{ name }] = language.dialects;

  const fitting = results.find(
    (result) =>
      "rule" in result &&
      pairs.every(
        ({ before, after }) =>
          firesOn(result.rule, { [name]: [before] }) && !firesOn(result.rule, { [name]: [after] }),
      ),
  );
  const reason = "No shape of mistake tells the bad code from the good: see docs/mining.md for the shapes.";
  return fitting ?? results.find((result) => "reason" in result) ?? { id: "example", reason };
}

/** The rule for "use this, not that". A name without a module is matched as it is written. */
export async function candidateOfBan(
  language: Language,
  { banned, advised }: { banned: Api; advised?: Api },
): Promise<Candidate | Rejection> {
  const syntax = syntaxOf(language);
  if (!syntax) return unmined(language);
  const [old, fresh] = [banned, advised].map((api) => api && spelt(syntax, api));
  if (!old || !fresh) return { id: kebab("no", banned.name), reason: "Nothing says what to write instead." };
  const edit = {
    shape: swap.name,
    form: old.form,
    into: fresh.form,
    traits: ["call"],
    line: 1,
    before: "",
    after: "",
  };
  const change: Change = { path: "", runs: [], terms: "", declared: [], imported: [], edits: [edit] };
  const witnesses = [
    {
      edit,
      change,
      from: old.imports[0],
      to: fresh.imports[0],
      commit: { id: "", time: 0, author: "", subject: "", changes: [change] },
    },
  ];
  const mistake: Mistake = {
    shape: swap,
    syntax,
    form: old.form,
    into: fresh.form,
    witnesses,
    undone: [],
    probes: [],
  };
  return candidateOfMistake(mistake, async (_, side) => (side === "before" ? old : fresh).imports);
}

function spelt({ names }: Syntax, { name, module }: Api): { form: string; imports: Import[] } {
  if (module === undefined) return { form: name, imports: [] };
  const path = name.replace(/^new |!$/g, "").split(/\.|::/);
  const [way] = names
    .ways({ module, owners: path.slice(0, -1), names: path.slice(-1) })
    .filter(({ sample }) => sample);
  const one = way?.sample && {
    ...way.sample,
    local: way.head.startsWith("$")
      ? (way.sample.path.at(-1) ?? module.replace(/.*[/:]/, "").replace(/\W/g, "_"))
      : way.local,
  };
  const form = [one?.local ?? module, ...path.slice(way?.covers ?? 0)].join(names.separator);
  return { form: name.startsWith("new ") ? `new ${form}` : form, imports: one ? [one] : [] };
}
