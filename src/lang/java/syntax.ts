import { conditionOf, named } from "../clauses.ts";
import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { java } from "./language.ts";
import { javaNames } from "./names.ts";

const METHOD =
  "^[ \\t]+(?!(?:return|new|throw|else|assert|case|yield)\\b)[\\w@<][\\w@<>,.?[\\] ]*[\\w>\\]] (?<!new )(\\w+)(?=\\()";

export const javaSyntax: Syntax = {
  language: java,
  names: javaNames,
  comment: C_COMMENT,
  string: either(/"""[\s\S]*?"""/, QUOTED),
  keywords:
    wordSet(`abstract assert break case catch class continue default do else enum extends final finally
    for if implements import instanceof interface new package private protected public return static switch
    synchronized throw throws transient try volatile while`),
  constants: wordSet("null true false"),
  declaration: new RegExp(
    `\\b(?:class|interface|enum|record) (\\w+)|${METHOD}|\\bstatic [^=(\\n]* (\\w+)(?= =)`,
    "gm",
  ),
  functionHead: new RegExp(METHOD),
  emptyBody: "",
  terminator: ";",
  needsTerminator: true,
  exits: {
    return: { kind: "return_statement" },
    throw: { kind: "throw_statement" },
    continue: { kind: "continue_statement" },
    break: { kind: "break_statement" },
  },

  expression: (code) => ({ pattern: code }),
  calleeVariants: (callee) =>
    callee.startsWith("new ") ? [{ pattern: `${callee}<$$$>`, sample: `${callee}<>` }] : [],
  binding: (call) => ({
    kind: "local_variable_declaration",
    has: {
      kind: "variable_declarator",
      all: [{ has: { field: "value", ...call } }, { has: { field: "name", pattern: "$VALUE" } }],
    },
  }),
  bind: (name, code) => `var ${name} = ${code};`,
  condition: conditionOf(
    ["if_statement", "while_statement", "ternary_expression"],
    { any: [{ kind: "parenthesized_expression" }, { kind: "binary_expression", has: named("&&", "||") }] },
    { kind: "unary_expression", regex: "^!" },
  ),
  kinds: {
    function: ["method_declaration", "constructor_declaration", "lambda_expression"],
    qualified: ["field_access", "scoped_type_identifier", "method_invocation"],
    name: ["identifier", "type_identifier"],
    literal: ["string_literal", "decimal_integer_literal", "null_literal"],
    spread: [],
    comparison: "binary_expression",
    if: "if_statement",
  },

  ifBlock: (condition, body) => `if (${condition}) {\n${indented(body, "  ")}\n}`,
  sample: ({ imports, body, name = "f", parameter }) =>
    [
      imports.join("\n"),
      `class T {\n  void ${name}(${parameter ? `T ${parameter}` : ""}) {\n${indented(body, "    ")}\n  }\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`${code}\n`, `class T {\n${indented(code, "  ")}\n}\n`],
};
