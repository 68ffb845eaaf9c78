import { anywhere, escaped, holding } from "../lang/clauses.ts";
import type { Nodes, Spot } from "../lang/nodes.ts";
import type { Query, Relation } from "../lang/query.ts";

/** What a fact's clause is written with. */
export interface Writer {
  nodes: Nodes;
  /** Matches a site whose receiver (at 0), or whose argument or operand (from 1), the query matches. */
  part(position: number, query?: Query): Query;
  /** Matches a site whose list of arguments the query matches. */
  list(query: Query): Query;
  /** Gives a query a name in the rule's `utils`. */
  util(name: string, query: Query): Query;
}

export const ofKind = (kinds: readonly string[]): Query => ({ kind: kinds.join(", ") });

export const spotClause = ({ kinds, field, regex, holds }: Spot): Relation => ({
  ...ofKind(kinds),
  ...(field && { field }),
  ...(regex && { regex }),
  ...(holds && { has: { kind: holds } }),
});

/** The queries in one map, as far as their keys differ. */
export function allOf(queries: readonly Query[]): Query {
  const merged: Query = {};
  const rest: Query[] = [];
  for (const query of queries) {
    if (Object.keys(query).some((key) => key in merged || key === "all")) rest.push(query);
    else Object.assign(merged, query);
  }
  return rest.length > 0 ? { ...merged, all: rest } : merged;
}

/** A regex for a text with this word in it. */
export const word = (name: string): string => escaped(name).replace(/^\w/, "\\b$&").replace(/\w$/, "$&\\b");

/** Stops a search upwards at the body of the function. */
export const upToBody = ({ nodes, util }: Writer): Query =>
  util("function-body", { inside: ofKind(nodes.functions) });

/** Matches a site for which the query matches it, or something around it in its function. */
export const onTheWayUp = (writer: Writer, query: Query): Query => ({
  any: [query, { inside: { stopBy: upToBody(writer), ...query } }],
});

/** Matches a site whose function has code after it that holds a match of the query. */
export const later = (writer: Writer, query: Query): Query => ({
  inside: {
    stopBy: upToBody(writer),
    precedes: anywhere(writer.nodes.statement ? { has: anywhere(query) } : holding(query)),
  },
});

export function earlier(writer: Writer, name: string, query: Query): Query {
  const { trailingTests } = writer.nodes;
  const other = anywhere(holding(query));
  const trailing = trailingTests && { inside: ofKind(trailingTests), precedes: other };
  return onTheWayUp(
    writer,
    writer.util(name, trailing ? { any: [{ follows: other }, trailing] } : { follows: other }),
  );
}

/** Matches a site that is a statement by itself, if the query matches that statement. */
export const asStatement = ({ statement, blocks }: Nodes, query: Query): Query =>
  statement ? { inside: { kind: statement, ...query } } : allOf([{ inside: ofKind(blocks) }, query]);

/** Matches a site whose value, through parentheses and the like, goes to a node that the relation matches. */
export const consumedBy = ({ nodes, util }: Writer, relation: Relation): Query => ({
  inside: { stopBy: util("consumer", { not: ofKind(nodes.wrappers) }), ...relation },
});
