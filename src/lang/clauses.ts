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

/** Matches a node that has such a statement in one of the blocks around it, the file's top level included. */
export const inScopeOf = (statement: Query): Query => ({ inside: anywhere({ has: statement }) });

/** Matches a node inside a function with such a parameter, or after a statement that declares such a local. */
export function hiddenBy(name: Query, declaration: Query): Query {
  const parameter = { ...name, not: { any: [{ precedes: named(".", "(") }, { follows: named("=", ".") }] } };
  return {
    inside: anywhere({
      any: [{ has: { field: "parameters", ...anywhere(parameter) } }, { follows: anywhere(declaration) }],
    }),
  };
}

/** Matches a node that is the condition of one of these kinds, or reaches it through `through` alone. */
export function conditionOf(kinds: readonly string[], through: Query, negation: Query): Query {
  const stopBy = { not: through };
  return { any: [{ inside: { stopBy, field: "condition", ...ofKinds(kinds) } }, { inside: negation }] };
}
