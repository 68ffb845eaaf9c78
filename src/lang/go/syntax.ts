import { conditionOf, named, ofKinds } from "../clauses.ts";
import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { go } from "./language.ts";
import { goNames } from "./names.ts";

export const goSyntax: Syntax = {
  language: go,
  names: goNames,
  comment: C_COMMENT,
  string: either(QUOTED, /`[^`]*`/),
  keywords: wordSet(`break case chan const continue default defer else fallthrough for func go goto if import
    interface map package range return select struct switch type var`),
  constants: wordSet("nil true false"),
  declaration: /^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/gm,
  functionHead: /^func /,
  emptyBody: "",
  terminator: "",
  exits: {
    return: { kind: "return_statement" },
    continue: { kind: "continue_statement" },
    break: { kind: "break_statement" },
  },

  // By itself, `a.b(c)` parses as a conversion.
  expression: (code, kind) => ({
    pattern: {
      context: `func _() { _ = ${code} }`,
      selector: kind === "call" ? "call_expression" : "binary_expression",
    },
  }),
  binding: (call, nthChild) => ({
    ...ofKinds(["short_var_declaration", "assignment_statement"]),
    all: [
      { has: { field: "right", has: call } },
      { has: { field: "left", has: { nthChild, kind: "identifier", pattern: "$VALUE", not: named("_") } } },
    ],
  }),
  bind: (name, code, position = 1) => `${"_, ".repeat(position - 1)}${name} := ${code}`,
  condition: conditionOf(
    ["if_statement"],
    { any: [{ kind: "parenthesized_expression" }, { kind: "binary_expression", has: named("&&", "||") }] },
    { kind: "unary_expression", regex: "^!" },
  ),
  kinds: {
    function: ["function_declaration", "method_declaration", "func_literal"],
    qualified: ["selector_expression", "qualified_type"],
    name: ["identifier", "type_identifier"],
    literal: ["interpreted_string_literal", "raw_string_literal", "int_literal", "nil"],
    spread: ["variadic_argument"],
    comparison: "binary_expression",
    if: "if_statement",
    defer: "defer_statement",
  },
  spreadSample: "rest...",

  ifBlock: (condition, body) => `if ${condition} {\n${indented(body, "\t")}\n}`,
  sample: ({ imports, body, name = "f", parameter }) =>
    [
      "package p",
      imports.join("\n"),
      `func ${name}(${parameter ? `${parameter} T` : ""}) {\n${indented(body, "\t")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`package p\n\n${code}\n`, `package p\n\ntype T struct {\n\t${code}\n}\n`],
};
