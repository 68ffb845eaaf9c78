import { groupBy } from "../group.ts";
import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import type { Rule } from "../rule/rule.ts";
import { assertCompiles } from "./compile.ts";
import { byPlace, type Finding, type Note } from "./finding.ts";
import { mayMatch } from "./literals.ts";
import { findingOf, findingsIn } from "./matches.ts";
import { dialectsIn, piecesOf } from "./pieces.ts";
import { targetsOf } from "./resolve-targets.ts";
import { isCostly, type Sifted, type SourceFile, type Suspect, sift } from "./sift.ts";
import { applySuppressions, maySuppress, suppressionsIn } from "./suppressions.ts";

export interface FileScan {
  findings: Finding[];
  notes: Note[];
}

/** Rules made ready to run on many texts. */
export interface Scanner {
  /** The ids of the rules that apply to a path. */
  rulesFor(path: string): string[];
  /** Whether any does. */
  covers(path: string): boolean;
  scanText(path: string, source: string): Promise<FileScan>;
  /** By path. The same as `scanText` gives, but sooner for the files that have a location. */
  scanFiles(files: readonly SourceFile[]): Promise<Map<string, FileScan>>;
}

interface Prepared extends Suspect {
  rule: string;
  /** It searches a respelled copy of the file, which the engine cannot read from disk. */
  resolves: boolean;
  isAdmitted(path: string): boolean;
  isPossible(source: string): boolean;
}

interface Task extends SourceFile {
  /** The documents that cover the file and whose words it has. */
  possible: Prepared[];
}

/** Fails if a rule does not compile. A document whose severity is `off` does not run. */
export function scannerOf(rules: readonly Rule[]): Scanner {
  for (const rule of rules) assertCompiles(rule);
  const prepared = rules.flatMap(({ id, documents }) =>
    documents
      .filter(({ severity }) => severity !== "off")
      .map(
        (document): Prepared => ({
          rule: id,
          document,
          isAdmitted: admits(document),
          isPossible: mayMatch(document.dialect, document),
          resolves: targetsOf(document.dialect, document.metadata).length > 0,
          isCostly: isCostly(document),
        }),
      ),
  );
  const knownIds = new Set(prepared.flatMap(({ rule, document }) => [rule, document.id]));
  const byDialect = groupBy(prepared, ({ document }) => document.dialect.name);
  const inDialectsOf = (path: string): Prepared[][] =>
    isInHiddenFolder(path) ? [] : dialectsIn(path).map((name) => byDialect.get(name) ?? []);
  const applying = (path: string): Prepared[] =>
    inDialectsOf(path).flatMap((each) => each.filter(({ isAdmitted }) => isAdmitted(path)));
  const taskOf = (file: SourceFile): Task => ({
    ...file,
    possible: applying(file.path).filter(({ isPossible }) => isPossible(file.source)),
  });
  const run = async ({ path, source, possible }: Task, sifted?: Sifted): Promise<FileScan> => {
    const isSifted = ({ resolves }: Prepared): boolean => sifted !== undefined && !resolves;
    const pieces = maySuppress(source) || !possible.every(isSifted) ? await piecesOf(path, source) : [];
    const search = ({ rule, document, isPossible }: Prepared): Finding[] =>
      pieces
        .filter(({ dialect, code }) => dialect === document.dialect && (code === source || isPossible(code)))
        .flatMap(({ root }) => findingsIn({ path, source, root }, rule, document));
    const findings = possible.flatMap((suspect) =>
      sifted && isSifted(suspect)
        ? sifted(suspect.document).map((node) =>
            findingOf(node, { path, source }, suspect.rule, suspect.document),
          )
        : search(suspect),
    );
    const suppressions = pieces.flatMap(({ root }) => suppressionsIn(root, source));
    return applySuppressions(path, findings.sort(byPlace), suppressions, knownIds);
  };
  return {
    rulesFor: (path) => applying(path).map(({ rule }) => rule),
    covers: (path) => inDialectsOf(path).some((each) => each.some(({ isAdmitted }) => isAdmitted(path))),
    scanText: (path, source) => run(taskOf({ path, source })),
    async scanFiles(files) {
      const tasks = files.map(taskOf);
      const sifted = await sift(
        tasks.map((task) => ({ ...task, possible: task.possible.filter(({ resolves }) => !resolves) })),
      );
      const scans = tasks.map(async (task) => [task.path, await run(task, sifted.get(task.path))] as const);
      return new Map(await Promise.all(scans));
    },
  };
}
