import type { Query, Relation } from "./query.ts";

export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

export const choice = (texts: readonly string[]): string =>
  texts.length === 1 ? escaped(texts[0] ?? "") : `(${texts.map(escaped).join("|")})`;

/** Matches a node whose whole text is one of these. */
export const named = (...texts: string[]): Query => ({ regex: `^${choice(texts)}$` });

export function anyOf(queries: readonly Query[]): Query {
  const [first, second] = queries;
  return first && !second ? first : { any: [...queries] };
}

export const ofKinds = (kinds: readonly string[]): Query => anyOf(kinds.map((kind) => ({ kind })));

/** The query, at any distance. */
export const anywhere = (query: Relation): Relation => ({ stopBy: "end", ...query });

/** Matches what either is such a node or holds one. */
export const holding = (query: Query): Query => ({ any: [query, { has: anywhere(query) }] });
