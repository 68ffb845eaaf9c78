import { compileProblem } from "../engine/engine.ts";
import type { Dialect } from "../lang/language.ts";
import type { Query } from "../lang/query.ts";

const known = new Map<string, boolean>();

function hasKind(dialect: Dialect, kind: string): boolean {
  const key = `${dialect.name} ${kind}`;
  if (!known.has(key)) known.set(key, compileProblem(dialect, { rule: { kind } }) === undefined);
  return known.get(key) === true;
}

/** A language's table serves all its dialects. This leaves out of each list of kinds those that one dialect lacks. */
export function inDialect<Value extends Query | object>(dialect: Dialect, value: Value): Value {
  const own = (list: string): string =>
    list
      .split(", ")
      .filter((kind) => hasKind(dialect, kind))
      .join(", ") || list;
  return JSON.parse(
    JSON.stringify(value, (key, part) => (key === "kind" && part.includes(",") ? own(part) : part)),
  );
}
