import type { RuleDocument } from "../rule/rule.ts";
import { filtersOf, isTyped } from "../rule/where.ts";
import { askAlone } from "../types/answers.ts";
import type { Finding } from "./finding.ts";
import { findingsIn, type Parsed } from "./matches.ts";
import { passes, spansOf } from "./where.ts";

/** What a document finds in code that stands alone, as a fixture or an example does. */
export interface FoundAlone {
  findings: Finding[];
  /** The matches that `metadata.where` drops only since the code does not declare enough. */
  undeclared: Finding[];
}

export function foundAlone(parsed: Parsed, rule: string, document: RuleDocument): FoundAlone {
  const matches = findingsIn(parsed, rule, document);
  if (matches.length === 0 || !isTyped(document)) return { findings: matches, undeclared: [] };
  const ask = askAlone(parsed.root, document.dialect, spansOf(matches));
  const isOpen = ({ subjects = {} }: Finding): boolean =>
    filtersOf(document).every((filter) =>
      subjects[filter.variable]?.every((span) =>
        ask(span, (inquiry) => inquiry.passes(filter) || !inquiry.canTell(filter)),
      ),
    );
  return {
    findings: matches.filter((finding) => passes(finding, ask)),
    undeclared: matches.filter((finding) => !passes(finding, ask) && isOpen(finding)),
  };
}
