import { conditionOf, named, ofKinds } from "../clauses.ts";
import { indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { python } from "./language.ts";
import { pythonNames } from "./names.ts";

const FUNCTIONS = ["function_definition", "lambda"];

export const pythonSyntax: Syntax = {
  language: python,
  names: pythonNames,
  comment: /#.*/,
  string: new RegExp(`[rbfuRBFU]{0,2}(?:"""[\\s\\S]*?"""|'''[\\s\\S]*?'''|${QUOTED.source})`),
  keywords: wordSet(`and as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`),
  constants: wordSet("None True False"),
  declaration: /\b(?:def|class) (\w+)|^(\w+)(?=(?:: [^=\n]+)? = )/gm,
  functionHead: /^\s*(?:async )?def /,
  emptyBody: "pass",
  terminator: "",
  exits: {
    return: { kind: "return_statement" },
    raise: { kind: "raise_statement" },
    continue: { kind: "continue_statement" },
    break: { kind: "break_statement" },
  },
  namedArgument: {
    sign: "=",
    query: (name) => ({ kind: "keyword_argument", has: { field: "name", ...named(name) } }),
  },

  expression: (code) => ({ pattern: code }),
  binding: (call) => ({
    kind: "expression_statement",
    has: {
      kind: "assignment",
      all: [
        { has: { field: "right", any: [call, { kind: "await", has: call }] } },
        { has: { field: "left", kind: "identifier", pattern: "$VALUE" } },
      ],
    },
  }),
  bind: (name, code) => `${name} = ${code}`,
  condition: conditionOf(
    ["if_statement", "elif_clause", "while_statement"],
    ofKinds(["parenthesized_expression", "boolean_operator"]),
    { kind: "not_operator" },
  ),
  awaiting: { inside: { stopBy: ofKinds(FUNCTIONS), kind: "function_definition", has: named("async") } },
  kinds: {
    function: FUNCTIONS,
    qualified: ["attribute"],
    name: ["identifier"],
    literal: ["string", "integer", "none"],
    spread: ["list_splat", "dictionary_splat"],
    comparison: "comparison_operator",
    if: "if_statement",
  },
  spreadSample: "**rest",

  ifBlock: (condition, body) => `if ${condition}:\n${indented(body, "    ")}`,
  sample: ({ imports, body, name = "f", parameter = "", isAsync = /\bawait\b/.test(body) }) =>
    [
      imports.join("\n"),
      `${isAsync ? "async " : ""}def ${name}(${parameter}):\n${indented(/^[^#]/m.test(body) ? body : `${body}\npass`, "    ")}\n`,
    ]
      .filter(Boolean)
      .join("\n\n\n"),
  sampleAround: (code) => [`${code}\n`, `${code}\n    pass\n`, `def f(${code}):\n    pass\n`],
};
