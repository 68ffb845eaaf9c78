import { conditionOf, named, ofKinds } from "../clauses.ts";
import { C_COMMENT, either, indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { typescript } from "./language.ts";
import { typescriptNames } from "./names.ts";

const FUNCTIONS = ["function_declaration", "function_expression", "arrow_function", "method_definition"];
const REGEX = /\/(?<=(?:[(,=:!&|?]|return)\s?\/)(?![*/\s])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/;
const MODIFIERS = "(?:(?:public|private|protected|static|async|override|get|set) )*";
const METHOD = `[ \\t]+${MODIFIERS}(?!(?:if|for|while|switch|catch|function|return|with)\\b)([\\w$]+)(?=(?:<[^>\\n]*>)? ?\\([^()\\n]*\\)(?:: [^\\n=]+)? \\{$)`;

export const typescriptSyntax: Syntax = {
  language: typescript,
  names: typescriptNames,
  comment: C_COMMENT,
  string: either(QUOTED, /`(?:[^`\\]|\\[\s\S])*`/, REGEX),
  keywords: wordSet(`as async await break case catch class const continue debugger default delete do else enum
    export extends finally for function if implements import in instanceof interface let namespace new of
    return satisfies switch throw try typeof var void while with yield`),
  constants: wordSet("null undefined true false NaN"),
  declaration: new RegExp(
    `\\b(?:function\\*?|class|interface|enum) ([\\w$]+)|^(?:export )?(?:const|let|var|type) ([\\w$]+)(?! = require)\\b|^${METHOD}|\\.([\\w$]+) = (?:async )?function\\b`,
    "gm",
  ),
  functionHead: new RegExp(
    `^(?:export )?(?:default )?(?:async )?function\\b|^(?:export )?const [\\w$]+ = (?:async )?\\(.*=> \\{$|= function\\b|^${METHOD}`,
  ),
  emptyBody: "",
  terminator: ";",
  exits: {
    return: { kind: "return_statement" },
    throw: { kind: "throw_statement" },
    continue: { kind: "continue_statement" },
    break: { kind: "break_statement" },
  },

  expression: (code) => ({ pattern: code }),
  calleeVariants(callee) {
    const optional = callee.replace(/\.(?=[^.]*$)/, "?.");
    return callee.startsWith("$RECEIVER") ? [{ pattern: optional, sample: optional }] : [];
  },
  binding: (call) => ({
    ...ofKinds(["lexical_declaration", "variable_declaration"]),
    has: {
      kind: "variable_declarator",
      all: [
        { has: { field: "value", any: [call, { kind: "await_expression", has: call }] } },
        { has: { field: "name", kind: "identifier", pattern: "$VALUE" } },
      ],
    },
  }),
  bind: (name, code) => `const ${name} = ${code};`,
  condition: conditionOf(
    ["if_statement", "while_statement", "ternary_expression"],
    { any: [{ kind: "parenthesized_expression" }, { kind: "binary_expression", has: named("&&", "||") }] },
    { kind: "unary_expression", regex: "^!" },
  ),
  awaiting: { inside: { stopBy: ofKinds(FUNCTIONS), ...ofKinds(FUNCTIONS), has: named("async") } },
  kinds: {
    function: FUNCTIONS,
    qualified: ["member_expression"],
    name: ["identifier"],
    literal: ["string", "number", "null", "undefined"],
    spread: ["spread_element"],
    comparison: "binary_expression",
    if: "if_statement",
  },
  spreadSample: "...rest",

  ifBlock: (condition, body) => `if (${condition}) {\n${indented(body, "  ")}\n}`,
  sample: ({ imports, body, name = "f", parameter = "", isAsync = /\bawait\b/.test(body) }) =>
    [
      imports.join("\n"),
      `${isAsync ? "async " : ""}function ${name}(${parameter}) {\n${indented(body, "  ")}\n}\n`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  sampleAround: (code) => [`${code}\n`, `class T {\n${indented(code, "  ")}\n}\n`],
};
