import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { bracesWith, field } from "../clauses.ts";

// Every kind here is one that the TypeScript, TSX and JavaScript grammars share.

export const block = bracesWith("  ");

export const TYPED = ["typescript", "tsx"];

export const INLINE_FUNCTION = ofKinds(["arrow_function", "function_expression"]);

export const FUNCTION = ofKinds([
  "arrow_function",
  "function_expression",
  "function_declaration",
  "method_definition",
  "generator_function",
  "generator_function_declaration",
]);

/** The bare word lets the scanner skip files without it. */
export const ASYNC: Query = {
  all: [{ regex: "^((public|private|protected|static|override)\\s+)*async\\b" }, { regex: "async" }],
};

/** A call of one of these methods, with or without `?.`. */
export const methodCall = (names: string[], object?: Query): Query => ({
  kind: "call_expression",
  ...field("function", {
    all: [field("property", named(...names)), ...(object ? [field("object", object)] : [])],
  }),
});

/** A call or a `new` with this argument, counted from 1. */
export const argument = (position: number, query: Query): Query =>
  field("arguments", { has: { nthChild: { position, ofRule: { not: { kind: "comment" } } }, ...query } });

/** A scope with this declaration among its own statements, exported or not. */
export const declares = (declaration: Query): Query => ({
  has: {
    ...declaration,
    stopBy: { not: ofKinds(["export_statement", "lexical_declaration", "variable_declaration"]) },
  },
});

/** A scope that gives the name a meaning of its own. */
export const binds = (name: Query): Query => ({
  any: [
    declares({
      ...ofKinds(["variable_declarator", "function_declaration", "class_declaration"]),
      ...field("name", anywhere(name)),
    }),
    field("parameters", anywhere(name)),
    field("parameter", name),
    { kind: "for_in_statement", ...field("left", anywhere(name)) },
    { has: { kind: "import_statement", has: { kind: "import_clause", has: anywhere(name) } } },
  ],
});
