import type { Node } from "../engine/engine.ts";
import { columnAt } from "../files/lines.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { filtersOf, isTyped } from "../rule/where.ts";
import type { Finding } from "./finding.ts";
import { fingerprintOf, type Walked } from "./fingerprint.ts";
import { spanOf } from "./replacement.ts";
import { matchesIn, type Parsed } from "./resolve.ts";
import { messageFor, replacementFor } from "./rewrite.ts";

export type { Parsed };

/** What one document of the rule with this id finds, before suppressions. */
export function findingsIn(parsed: Parsed, rule: string, document: RuleDocument): Finding[] {
  return findingsOf(matchesIn(parsed, document), parsed, rule, document);
}

/** The matches in one tree, as the engine lists them: each before those within it. */
export function findingsOf(
  matches: readonly { node: Node; fixObstacle?: string }[],
  file: Omit<Parsed, "root">,
  rule: string,
  document: RuleDocument,
): Finding[] {
  const walked: Walked = new Map();
  return matches
    .toReversed()
    .map(({ node, fixObstacle }) => {
      const finding = findingOf(node, file, rule, document, walked);
      return fixObstacle ? { ...finding, fix: undefined, fixObstacle } : finding;
    })
    .reverse();
}

export function findingOf(
  node: Node,
  { path, source }: Omit<Parsed, "root">,
  rule: string,
  document: RuleDocument,
  walked?: Walked,
): Finding {
  const columnOf = ({ index, column }: { index: number; column: number }): number =>
    columnAt(source, index, index - column);
  const { start, end } = node.range();
  const match = { node, source, document, matcher: document };
  return {
    rule,
    document,
    severity: document.severity,
    message: messageFor(match),
    path,
    line: start.line + 1,
    column: columnOf(start),
    offset: start.index,
    endOffset: end.index,
    endLine: end.line + 1,
    endColumn: columnOf(end),
    fingerprint: fingerprintOf(node, source, walked, { start, end }),
    suppressed: false,
    fix: replacementFor(match, document.fix),
    ...(isTyped(document) && { subjects: subjectsOf(node, document) }),
  };
}

function subjectsOf(match: Node, document: RuleDocument): Finding["subjects"] {
  return Object.fromEntries(
    filtersOf(document).map(({ variable }) => {
      const one = match.getMatch(variable);
      const nodes = one ? [one] : match.getMultipleMatches(variable).filter((node) => node.isNamed());
      return [variable, nodes.map((node) => spanOf(node))];
    }),
  );
}
