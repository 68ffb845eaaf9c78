import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { assertCompiles } from "./compile.ts";
import { byPlace, type Finding, type Note } from "./finding.ts";
import { mayMatch } from "./literals.ts";
import { findingsIn } from "./matches.ts";
import { dialectsIn, piecesOf } from "./pieces.ts";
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
}

interface Prepared {
  rule: string;
  document: RuleDocument;
  isAdmitted(path: string): boolean;
  isPossible(source: string): boolean;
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
  return {
    rulesFor: (path) => applying(path).map(({ rule }) => rule),
    async scanText(path, source) {
      const possible = applying(path).filter(({ isPossible }) => isPossible(source));
      if (possible.length === 0 && !maySuppress(source)) return { findings: [], notes: [] };
      const pieces = await piecesOf(path, source);
      const findings = pieces.flatMap(({ dialect, root }) =>
        possible
          .filter(({ document }) => document.dialect === dialect)
          .flatMap(({ rule, document }) => findingsIn({ path, source, root }, rule, document)),
      );
      const suppressions = pieces.flatMap(({ root }) => suppressionsIn(root, source));
      return applySuppressions(path, findings.sort(byPlace), suppressions, knownIds);
    },
  };
}
