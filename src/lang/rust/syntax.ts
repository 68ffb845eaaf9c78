import { anywhere, conditionOf, named, ofKinds } from "../clauses.ts";
import type { Query } from "../query.ts";
import { C_COMMENT, indented, type Syntax, wordSet } from "../syntax.ts";
import { rust } from "./language.ts";
import { rustNames } from "./names.ts";

const FUNCTIONS = ["function_item", "closure_expression", "async_block"];

const exit = (kind: string): Query => ({
  any: [
    { kind, inside: { kind: "block" } },
    { kind: "expression_statement", has: { kind } },
  ],
});

export const rustSyntax: Syntax = {
  language: rust,
  names: rustNames,
  comment: C_COMMENT,
  string: /b?r#+"[\s\S]*?"#+|b?r"[^"]*"|b?"(?:[^"\\]|\\[\s\S])*"|b?'(?:[^'\\\n]|\\[^']+|\\')'/,
  keywords: wordSet(`as async break const continue dyn else enum extern fn for if impl in let loop match mod
    move mut pub ref return static struct trait type unsafe use where while`),
  constants: wordSet("None true false"),
  declaration: /\b(?:fn|struct|enum|trait|type|mod|static|const(?! fn)|macro_rules!) (\w+)/g,
  functionHead: /^\s*(?:pub(?:\([^)]*\))? )?(?:(?:const|async|unsafe) )*fn /,
  emptyBody: "",
  terminator: ";",
  needsTerminator: true,
  exits: {
    return: exit("return_expression"),
    continue: exit("continue_expression"),
    break: exit("break_expression"),
  },
  inlineTests: {
    start: /^#\[cfg\((?:all\()?test\b.*\n(?:pub )?mod \w+ \{/m,
    query: {
      inside: anywhere({
        kind: "mod_item",
        follows: { kind: "attribute_item", regex: "cfg\\((all\\()?test\\b" },
      }),
    },
    sample: (code) => `#[cfg(test)]\nmod tests {\n${indented(code, "    ")}}\n`,
  },

  expression: (code) => ({ pattern: code }),
  binding: (call) => ({
    kind: "let_declaration",
    all: [
      {
        has: {
          field: "value",
          any: [call, { ...ofKinds(["try_expression", "await_expression"]), has: call }],
        },
      },
      { has: { field: "pattern", kind: "identifier", pattern: "$VALUE" } },
    ],
  }),
  bind: (name, code) => `let ${name} = ${code};`,
  condition: conditionOf(
    ["if_expression", "while_expression"],
    { any: [{ kind: "parenthesized_expression" }, { kind: "binary_expression", has: named("&&", "||") }] },
    { kind: "unary_expression", regex: "^!" },
  ),
  awaiting: {
    inside: {
      stopBy: ofKinds(FUNCTIONS),
      any: [{ kind: "async_block" }, { has: { kind: "function_modifiers", regex: "async" } }],
    },
  },
  kinds: {
    function: FUNCTIONS,
    qualified: ["scoped_identifier", "scoped_type_identifier"],
    name: ["identifier", "type_identifier"],
    literal: ["string_literal", "integer_literal"],
    spread: [],
    comparison: "binary_expression",
    if: "if_expression",
  },

  ifBlock: (condition, body) => `if ${condition} {\n${indented(body, "    ")}\n}`,
  sample: ({ imports, body, name = "f", parameter, isAsync = /\.await\b/.test(body) }) =>
    [
      imports.join("\n"),
      `${isAsync ? "async " : ""}fn ${name}(${parameter ? `${parameter}: T` : ""}) {\n${indented(body, "    ")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`${code}\n`, `struct T {\n    ${code}\n}\n`],
};
