import { type Node, parse } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import type { Pattern } from "../lang/query.ts";

export const codeOf = (pattern: Pattern): string => (typeof pattern === "string" ? pattern : pattern.context);

/** A pattern's code as the engine parses it. A `$` that starts no metavariable stays, as in PHP's `$this`. */
export const parsable = ({ grammar }: Dialect, code: string): string =>
  code.replace(/\$+(?=[A-Z_])|\${3}/g, (signs) => (grammar?.expando ?? "$").repeat(signs.length));

/** A node of the pattern as it was written, with `$` for the sign that the parser needed. */
export function textOf(pattern: Pattern, node: Node): string {
  const { start, end } = node.range();
  return codeOf(pattern).slice(start.index, end.index);
}

/** The nodes that take part in matching: the context around a selector does not. */
export function nodesOf(dialect: Dialect, pattern: Pattern): Node[] {
  const { selector, strictness } = typeof pattern === "string" ? {} : pattern;
  if (strictness === "signature") return [];
  const root = parse(dialect, parsable(dialect, codeOf(pattern)));
  const below = (node: Node): Node[] => [node, ...node.children().flatMap(below)];
  const selected = selector ? root.find({ rule: { kind: selector } }) : root;
  return selected ? below(selected) : [];
}
