import type { Node } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import type { Matcher, Pattern, Query } from "../lang/query.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { namesHeld } from "./literals.ts";
import { nodesOf, textOf } from "./pattern.ts";

/** The documents of one dialect as one matcher, so that one walk of a tree serves them all. */
export interface Union {
  /** Matches wherever one of the documents does, and perhaps elsewhere. */
  matcher: Matcher;
  /** Those of the `suspects`, which must include all that can match, that may have matched a node of the matcher's. */
  claimsOn(node: Node, suspects: readonly RuleDocument[]): Claim[];
}

export interface Claim {
  document: RuleDocument;
  node: Node;
  /** The document does match, and the node holds its variables. */
  isSure: boolean;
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
  const all = [fails(fails(guarded(documents, rules))), ...tags, { any: rules }];
  const placeOf = (document: RuleDocument): number => documents.indexOf(document);
  return {
    matcher: { rule: { all }, utils: Object.fromEntries(utils) },
    claimsOn: (node, suspects) =>
      suspects
        .filter((document) => node.getMatch(tagOf(placeOf(document))))
        .sort((a, b) => placeOf(a) - placeOf(b))
        // The last part binds the variables of the first document that matches.
        .map((document, place) => ({
          document,
          node,
          isSure: place === 0 && !document.constraints && !document.transform,
        })),
  };
}

/** Below this, trying each rule costs less than reading a node's text. */
const FEWEST_GUARDED = 6;

/** Any of the documents' rules. One search of a node's text for their names spares most nodes a try of each. */
function guarded(documents: readonly RuleDocument[], rules: Query[]): Query {
  if (documents.length < FEWEST_GUARDED) return { any: rules };
  const names = documents.map((document) => namesHeld(document.dialect, document));
  const named = rules.filter((_, index) => names[index]);
  if (named.length < FEWEST_GUARDED) return { any: rules };
  const regex = [...new Set(names.flatMap((own) => own ?? []))].join("|");
  return { any: [{ all: [{ regex }, { any: named }] }, ...rules.filter((_, index) => !names[index])] };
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
  const held = entries.flatMap(([name, query]) => {
    const depth = depthOf(`$${name}`, dialect, pattern);
    return depth ? within(depth, { all: [{ pattern: `$${name}` }, query] }) : [];
  });
  return { all: [rule, ...held] };
}

/** To search further down than the variable lies would cost a walk of every callback that a call is given. */
const within = (depth: number, query: Query): Query => ({
  has: depth > 1 ? { any: [query, within(depth - 1, query)] } : query,
});

/** How many levels below the match the variable lies, at most. Nothing where it may be the match itself. */
function depthOf(variable: string, dialect: Dialect, pattern: Pattern): number | undefined {
  const nodes = nodesOf(dialect, pattern);
  const [whole] = nodes;
  if (!whole || /^\$\w+;?$/.test(textOf(pattern, whole).trim())) return undefined;
  const place = nodes.find((node) => textOf(pattern, node) === variable);
  // Without a selector, the engine passes over the nodes that only wrap the pattern.
  const top =
    typeof pattern === "object" && pattern.selector
      ? whole
      : nodes.find((node) => node.children().length !== 1);
  return place && top && Math.max(0, place.ancestors().length - top.ancestors().length);
}
