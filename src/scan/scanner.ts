import type { Node } from "../engine/engine.ts";
import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { assertCompiles } from "./compile.ts";
import { byPlace, type Finding, type Note } from "./finding.ts";
import { mayMatch } from "./literals.ts";
import { findingsIn } from "./matches.ts";
import { dialectsIn, piecesOf } from "./pieces.ts";
import { type Sifted, type SourceFile, sift } from "./sift.ts";
import { applySuppressions, maySuppress, suppressionsIn } from "./suppressions.ts";

export interface FileScan {
  findings: Finding[];
  notes: Note[];
}

/** Rules made ready to run on many texts. */
export interface Scanner {
  /** The ids of the rules that apply to a path. */
  rulesFor(path: string): string[];
  scanText(path: string, source: string): Promise<FileScan>;
  /** By path. The same as `scanText` gives, but sooner for the files that have a location. */
  scanFiles(files: readonly SourceFile[]): Promise<Map<string, FileScan>>;
}

interface Prepared {
  rule: string;
  document: RuleDocument;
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
        }),
      ),
  );
  const knownIds = new Set(prepared.flatMap(({ rule, document }) => [rule, document.id]));
  const applying = (path: string): Prepared[] => {
    const names = isInHiddenFolder(path) ? [] : dialectsIn(path);
    return prepared.filter(
      ({ document, isAdmitted }) => names.includes(document.dialect.name) && isAdmitted(path),
    );
  };
  const taskOf = (file: SourceFile): Task => ({
    ...file,
    possible: applying(file.path).filter(({ isPossible }) => isPossible(file.source)),
  });
  const run = async ({ path, source, possible }: Task, sifted?: Sifted): Promise<FileScan> => {
    const needsTree = maySuppress(source) || (possible.length > 0 && !sifted);
    const pieces = needsTree ? await piecesOf(path, source) : [];
    const placesFor = (document: RuleDocument): Node[] =>
      sifted?.(document) ?? pieces.flatMap(({ dialect, root }) => (dialect === document.dialect ? root : []));
    const findings = possible.flatMap(({ rule, document }) =>
      placesFor(document).flatMap((root) => findingsIn({ path, source, root }, rule, document)),
    );
    const suppressions = pieces.flatMap(({ root }) => suppressionsIn(root, source));
    return applySuppressions(path, findings.sort(byPlace), suppressions, knownIds);
  };
  return {
    rulesFor: (path) => applying(path).map(({ rule }) => rule),
    scanText: (path, source) => run(taskOf({ path, source })),
    async scanFiles(files) {
      const tasks = files.map(taskOf);
      const sifted = await sift(tasks);
      const scans = tasks.map(async (task) => [task.path, await run(task, sifted.get(task.path))] as const);
      return new Map(await Promise.all(scans));
    },
  };
}
