import { isTooDeep, mayBeTooDeep, TOO_DEEP } from "../engine/nesting.ts";
import { digestOf, type Memo, type Slot } from "../files/memo.ts";
import { groupBy } from "../group.ts";
import type { Dialect } from "../lang/language.ts";
import { once } from "../once.ts";
import { isInHiddenFolder, sharedAdmits } from "../rule/coverage.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { typesOf } from "../types/open.ts";
import type { Types } from "../types/types.ts";
import { assertCompiles } from "./compile.ts";
import { byPlace, type Finding, type Note } from "./finding.ts";
import { wordsNeeded } from "./literals.ts";
import { findingsIn, findingsOf } from "./matches.ts";
import { dialectsIn, piecesOf } from "./pieces.ts";
import type { Need } from "./regex-words.ts";
import { targetsOf } from "./resolve-targets.ts";
import { isCostly, type Sifted, type SourceFile, type Suspect, sift, siftTree } from "./sift.ts";
import { applySuppressions, maySuppress, suppressionsIn } from "./suppressions.ts";
import { keptByTypes } from "./where.ts";
import { isMet, wordIndex } from "./word-index.ts";

export interface FileScan {
  findings: Finding[];
  notes: Note[];
  /** Why no rule was run on it, if none was. */
  skipped?: string;
}

/** Rules made ready to run on many texts. */
export interface Scanner {
  /** Two scanners with the same digest find the same. */
  digest(): string;
  /** Those that run, by id. */
  documents: ReadonlyMap<string, RuleDocument>;
  /** The ids of the rules that apply to a path. */
  rulesFor(path: string): readonly string[];
  /** Whether any does. */
  covers(path: string): boolean;
  /** Whether the text has the words that some rule needs. */
  mayFind(path: string, source: string): boolean;
  /** Without `types`, `metadata.where` knows only what the text itself declares. */
  scanText(path: string, source: string, types?: Types): Promise<FileScan>;
  /** Nothing where the text can give neither a finding nor a note. */
  taskFor(path: string, source: string): Task | undefined;
  /** By path. What `scanText` gives before `metadata.where`, but sooner for the files that lie on disk. */
  scanFiles(tasks: readonly Task[]): Promise<Map<string, FileScan>>;
}

interface Prepared extends Suspect {
  rule: string;
  /** It searches a respelled copy of the file, which the engine cannot read from disk. */
  resolves: boolean;
  isAdmitted(path: string): boolean;
  need: Need;
}

export interface Task extends SourceFile {
  /** The documents that cover the file and whose words it has. */
  possible: Prepared[];
  /** Whether a comment in it may be a suppression. */
  hasMarker: boolean;
  mayBeDeep: boolean;
}

/** For each document of each rule. Only rules that compile get into the slot, so those need no engine. */
function needsOf(rules: readonly Rule[], slot: Slot<Need[][]> | undefined): Need[][] {
  if (slot?.kept) return slot.kept[0];
  for (const rule of rules) assertCompiles(rule);
  const needs = rules.map(({ documents }) => documents.map((each) => wordsNeeded(each.dialect, each)));
  slot?.keep(needs);
  return needs;
}

/** Fails if a rule does not compile. A document whose severity is `off` does not run, nor does one that is only `installed`. */
export function scannerOf(rules: readonly Rule[], installed: readonly Rule[] = [], memo?: Memo): Scanner {
  const all = [...rules, ...installed].flatMap(({ id, documents }) => [
    id,
    ...documents.map((each) => each.id),
  ]);
  const digest = once(() => digestOf([rules, all]));
  const needs = needsOf(rules, memo?.slot([digest()]));
  const admitsOf = sharedAdmits();
  const prepared = rules.flatMap(({ id, documents }, place) =>
    documents
      .map(
        (document, index): Prepared => ({
          rule: id,
          document,
          isAdmitted: admitsOf(document),
          need: needs[place]?.[index] ?? { all: [] },
          resolves: targetsOf(document.dialect, document.metadata).length > 0,
          isCostly: isCostly(document),
        }),
      )
      .filter(({ document }) => document.severity !== "off" && !document.analysis),
  );
  const running = new Set(prepared.flatMap(({ rule, document }) => [rule, document.id]));
  const ids = { running, idle: new Set(all.filter((id) => !running.has(id))) };
  const byDialect = new Map(
    [...groupBy(prepared, ({ document }) => document.dialect.name)].map(([name, own]) => [
      name,
      { possibleIn: wordIndex(own), byGlobs: [...groupBy(own, ({ isAdmitted }) => isAdmitted)] },
    ]),
  );
  const dialectsOf = (path: string): readonly string[] => (isInHiddenFolder(path) ? [] : dialectsIn(path));
  // Paths that pass the same globs share one list.
  const lists = new Map<string, string[]>();
  const rulesFor = (path: string): string[] => {
    const names = dialectsOf(path);
    const groups = names.map((name) => byDialect.get(name)?.byGlobs ?? []);
    const passes = groups.map((own) => own.map(([isAdmitted]) => Number(isAdmitted(path))));
    const key = `${names} ${passes}`;
    const list =
      lists.get(key) ??
      groups.flat().flatMap(([isAdmitted, own]) => (isAdmitted(path) ? own.map(({ rule }) => rule) : []));
    lists.set(key, list);
    return list;
  };
  const possibleIn = (path: string, source: string): Prepared[] =>
    dialectsOf(path)
      .flatMap((name) => byDialect.get(name)?.possibleIn(source) ?? [])
      .filter(({ isAdmitted }) => isAdmitted(path));
  const taskFor: Scanner["taskFor"] = (path, source) => {
    const [possible, hasMarker] = [possibleIn(path, source), maySuppress(source)];
    if (possible.length === 0 && !hasMarker) return undefined;
    return { path, source, possible, hasMarker, mayBeDeep: possible.length > 0 && mayBeTooDeep(source) };
  };
  const run = async (
    { path, source, possible, hasMarker, mayBeDeep }: Task,
    fromDisk?: Sifted,
  ): Promise<FileScan> => {
    const plain = possible.filter(({ resolves }) => !resolves);
    const isOpen = possible.length > (fromDisk ? plain.length : 0);
    const isWanted = (dialect: Dialect, code: string): boolean =>
      hasMarker ||
      mayBeDeep ||
      possible.some(({ document, need }) => document.dialect === dialect && isMet(need, code));
    const pieces = isOpen || hasMarker ? await piecesOf(path, source, isWanted) : [];
    if (mayBeDeep && pieces.some(({ root }) => isTooDeep(root)))
      return { findings: [], notes: [], skipped: TOO_DEEP };
    const [whole] = pieces.filter(({ code }) => code === source);
    const sifted = fromDisk ?? (whole && siftTree(whole.root, source, plain));
    const search = ({ rule, document, need }: Prepared): Finding[] =>
      pieces
        .filter(({ dialect, code }) => dialect === document.dialect && (code === source || isMet(need, code)))
        .flatMap(({ root }) => findingsIn({ path, source, root }, rule, document));
    const findings = possible.flatMap((suspect) =>
      sifted && !suspect.resolves
        ? findingsOf(
            sifted(suspect.document).map((node) => ({ node })),
            { path, source },
            suspect.rule,
            suspect.document,
          )
        : search(suspect),
    );
    const suppressions = pieces.flatMap(({ root }) => suppressionsIn(root, source));
    return applySuppressions(path, findings.sort(byPlace), suppressions, ids);
  };
  return {
    digest,
    documents: new Map(prepared.map(({ document }) => [document.id, document])),
    rulesFor,
    covers: (path) =>
      dialectsOf(path).some((name) => byDialect.get(name)?.byGlobs.some(([isAdmitted]) => isAdmitted(path))),
    mayFind: (path, source) => possibleIn(path, source).length > 0,
    async scanText(path, source, types = typesOf()) {
      const task = taskFor(path, source);
      if (!task) return { findings: [], notes: [] };
      const scan = await run(task);
      return { ...scan, findings: await keptByTypes(scan.findings, () => source, types) };
    },
    taskFor,
    async scanFiles(tasks) {
      const sifted = sift(
        tasks
          .filter(({ mayBeDeep }) => !mayBeDeep)
          .map((task) => ({ ...task, possible: task.possible.filter(({ resolves }) => !resolves) })),
      );
      const scans = tasks.map(
        async (task) => [task.path, await run(task, await sifted.get(task.path))] as const,
      );
      return new Map(await Promise.all(scans));
    },
  };
}
