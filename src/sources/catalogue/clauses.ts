import type { Query, Relation } from "../../lang/query.ts";

// A `stopBy` query does not see the variables that the rule has bound, so none here may depend on one.

/** A node whose child in this field fits the query. */
export const field = (name: string, relation: Relation): Query => ({ has: { field: name, ...relation } });

/** Every util, in order. ast-grep tries `not` before a relation beside it, so order needs a list. */
export const allOf = (...utils: string[]): Query => ({
  all: utils.map((name) => (name.startsWith("!") ? { not: { matches: name.slice(1) } } : { matches: name })),
});

/** A fixture of several lines. */
export const lines = (...parts: string[]): string => parts.map((part) => `${part.trimEnd()}\n`).join("");

/** The parts one level deeper. Each may have several lines. */
export const indented = (indent: string, parts: string[]): string[] =>
  parts.map((part) => part.trimEnd().replace(/^(?=.)/gm, indent));

/** Writes fixtures such as `head { … }` with this indentation. */
export const bracesWith =
  (indent: string) =>
  (head: string, ...statements: string[]): string =>
    lines(`${head} {`, ...indented(indent, statements), "}");
