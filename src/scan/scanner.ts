import { type Node, parse, parseAsync } from "../engine/engine.ts";
import { dialectOfPath } from "../lang/languages.ts";
import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { assertCompiles } from "./compile.ts";
import { byPlace, type Finding, type Note } from "./finding.ts";
import { mayMatch } from "./literals.ts";
import { findingsIn } from "./matches.ts";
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

/** Below this length, a parse costs less than handing it to another thread. */
const PARSE_IN_PLACE = 300;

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
    const dialect = isInHiddenFolder(path) ? undefined : dialectOfPath(path);
    return prepared.filter(({ document, isAdmitted }) => document.dialect === dialect && isAdmitted(path));
  };
  return {
    rulesFor: (path) => applying(path).map(({ rule }) => rule),
    async scanText(path, source) {
      const covering = applying(path);
      const possible = covering.filter(({ isPossible }) => isPossible(source));
      const dialect = covering[0]?.document.dialect;
      if (!dialect || (possible.length === 0 && !maySuppress(source))) return { findings: [], notes: [] };
      const root: Node =
        source.length < PARSE_IN_PLACE ? parse(dialect, source) : await parseAsync(dialect, source);
      const findings = possible.flatMap(({ rule, document }) =>
        findingsIn({ path, source, root }, rule, document),
      );
      return applySuppressions(path, findings.sort(byPlace), suppressionsIn(root, source), knownIds);
    },
  };
}
