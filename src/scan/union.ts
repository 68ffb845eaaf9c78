import type { Node } from "../engine/engine.ts";
import type { Matcher, Query } from "../lang/query.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { nodesOf, textOf } from "./pattern.ts";

/** The documents of one dialect as one matcher, so that one walk of a tree serves them all. */
export interface Union {
  /** Matches wherever one of the documents does, and perhaps elsewhere. */
  matcher: Matcher;
  /** Whether the document may have matched a node that the matcher found. */
  isSuspect(document: RuleDocument, node: Node): boolean;
}

const tagOf = (index: number): string => `LINTER_MINER_${index}`;

/** A match of `all` that fails leaves no variable bound, which keeps the documents' variables apart. */
const fails = (query: Query): Query => ({ not: { all: [query] } });

export function unionOf(documents: readonly RuleDocument[]): Union {
  const utils = documents.flatMap((document, index) => {
    const own = { rule: withConstraints(document), ...prefixed(document.utils ?? {}) };
    return Object.entries(own).map(([name, query]) => [`${index}-${name}`, renamed(query, `${index}-util-`)]);
  });
  // `all` tests a node's kind before it looks the util up.
  const rules = documents.map((_, index) => ({ all: [{ matches: `${index}-rule` }] }));
  const tags = rules.map((rule, index) => ({ any: [fails(rule), { pattern: `$$${tagOf(index)}` }] }));
  // The first part spares most nodes the tags. The last tells the engine which kinds of node to try at all.
  const all = [fails(fails({ any: rules })), ...tags, { any: rules }];
  return {
    matcher: { rule: { all }, utils: Object.fromEntries(utils) },
    isSuspect: (document, node) => node.getMatch(tagOf(documents.indexOf(document))) !== null,
  };
}

const prefixed = (utils: Record<string, Query>): Record<string, Query> =>
  Object.fromEntries(Object.entries(utils).map(([name, query]) => [`util-${name}`, query]));

const renamed = (query: Query, prefix: string): Query =>
  JSON.parse(JSON.stringify(query, (key, value) => (key === "matches" ? prefix + value : value)));

/**
 * Constraints belong to a whole matcher, so a union can have none. One on a variable of the rule's own
 * pattern is said another way: the match holds a node that equals the variable's and meets the constraint.
 */
function withConstraints({ dialect, rule, constraints = {} }: RuleDocument): Query {
  const { pattern } = rule;
  const entries = Object.entries(constraints).filter(
    ([, query]) => !/\$[A-Z_]|"matches"/.test(JSON.stringify(query)),
  );
  if (pattern === undefined || entries.length === 0) return rule;
  const [whole, ...parts] = nodesOf(dialect, pattern).map((node) => textOf(pattern, node));
  const held = entries
    .filter(([name]) => parts.includes(`$${name}`) && !/^\$\w+;?$/.test(whole?.trim() ?? ""))
    .map(([name, query]): Query => ({ has: { all: [{ pattern: `$${name}` }, query], stopBy: "end" } }));
  return { all: [rule, ...held] };
}
