import { anywhere, escaped, named } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { bracesWith, field } from "../clauses.ts";

export const block = bracesWith("    ");

/** A fixture: a class with one method. */
export const method = (signature: string, ...statements: string[]): string =>
  block("class Sample", block(signature, ...statements));

export const methodCall = (names: string[], object?: Query): Query => ({
  kind: "method_invocation",
  all: [field("name", named(...names)), ...(object ? [field("object", object)] : [])],
});

export const firstArgument = (query: Query): Query => field("arguments", { has: { nthChild: 1, ...query } });

/** The name of this class of the JDK: in full, or short where the file imports no other of that name. */
export function jdkClass(full: string): Query {
  const short = full.replace(/.*\./, "");
  const other: Query = {
    kind: "import_declaration",
    regex: `\\.${short};`,
    not: { regex: `\\s${escaped(full)};` },
  };
  return {
    any: [named(full), { ...named(short), not: { inside: anywhere({ kind: "program", has: other }) } }],
  };
}
