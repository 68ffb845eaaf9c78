import { compileProblem, hasSyntaxError, type Node, parse } from "../engine/engine.ts";
import type { Query } from "../lang/query.ts";
import type { Fixtures, Rule, RuleDocument } from "../rule/rule.ts";
import { matchesIn, type Parsed } from "../scan/resolve.ts";
import { type Distinction, distinctionsOf } from "./distinctions.ts";

/** A way to narrow a rule so that it passes over a false report, and over none of its invalid fixtures. */
export interface Exception extends Distinction {
  /** The ids of the documents that take it. */
  documents: string[];
  /** The false report as a valid fixture, by the id of each document that fired on it. */
  fixtures: Map<string, string>;
}

/** The exceptions that tell `code` from the invalid fixtures, the likeliest to be meant first. */
export function exceptionsFor(
  rule: Rule,
  fixtures: readonly Fixtures[],
  code: string,
): Exception[] | { reason: string } {
  const invalidOf = ({ id }: RuleDocument): string[] =>
    fixtures
      .filter((one) => one.id === id)
      .flatMap(({ invalid, fixes = [] }) => [...invalid, ...fixes.map(({ before }) => before)]);
  const fired = rule.documents.flatMap((document) => {
    const source = completed(document, code, invalidOf(document));
    return source === undefined ? [] : [{ document, ...parsedAs(document, source) }];
  });
  const reports = fired.filter(({ root }) => !hasSyntaxError(root));
  const [first] = reports;
  if (!first) {
    const reason =
      fired.length > 0 || rule.documents.every(({ dialect }) => hasSyntaxError(parse(dialect, code)))
        ? "The code block does not parse. Give whole statements."
        : "The rule does not fire on this code block. If it needs the imports or the function around it, add them.";
    return { reason };
  }

  const matches = reportedIn(first, first.document);
  const exceptions = matches
    .slice(0, 1)
    .flatMap((match) => distinctionsOf(match, first.document.dialect, first.source))
    .flatMap((distinction): Exception[] => {
      const takers = rule.documents.filter(
        ({ dialect }) => compileProblem(dialect, { rule: distinction.query }) === undefined,
      );
      const silences = reports.every(
        ({ document, ...parsed }) =>
          takers.includes(document) && reportedIn(parsed, document, distinction.query).length === 0,
      );
      const keeps = (document: RuleDocument): boolean =>
        invalidOf(document).every((source) => {
          const parsed = parsedAs(document, source);
          return (
            reportedIn(parsed, document, distinction.query).length === reportedIn(parsed, document).length
          );
        });
      if (!silences || !takers.every(keeps)) return [];
      const kept = new Map(reports.map(({ document, source }) => [document.id, source]));
      return [{ ...distinction, documents: takers.map(({ id }) => id), fixtures: kept }];
    });
  if (exceptions.length > 0) return exceptions;
  const reason =
    matches.length > 1
      ? `The rule fires ${matches.length} times on this code block, and no one exception covers them all. Give one false report at a time.`
      : "Nothing tells this code from the rule's invalid fixtures: not its arguments, its receiver, nor the construct or function around it. Show more of what makes it right, or suppress the finding with a comment.";
  return { reason };
}

const parsedAs = ({ dialect }: RuleDocument, source: string): Parsed => ({
  path: "",
  source,
  root: parse(dialect, source),
});

function reportedIn(parsed: Parsed, document: RuleDocument, except?: Query): Node[] {
  const narrowed = except ? { ...document, rule: { all: [document.rule, { not: except }] } } : document;
  return matchesIn(parsed, narrowed).map(({ node }) => node);
}

/** The code in a form that the document fires on. People leave out the imports, which a fixture can lend. */
function completed(document: RuleDocument, code: string, invalid: readonly string[]): string | undefined {
  const preambleOf = (source: string): string => {
    const [match] = reportedIn(parsedAs(document, source), document);
    const top = match && [match, ...match.ancestors()].at(-2);
    return source.slice(0, top?.range().start.index ?? 0);
  };
  const preambles = new Set(["", ...invalid.map(preambleOf).sort((a, b) => a.length - b.length)]);
  return [...preambles]
    .map((preamble) => preamble + code)
    .find((source) => reportedIn(parsedAs(document, source), document).length > 0);
}
