import type { Query } from "../query.ts";
import { indented } from "../syntax.ts";
import { braced, kinds, nameOf, parameters, type TemplateForms } from "../templates-forms.ts";
import { rustCrossings, rustImports } from "./templates-imports.ts";

const inFunction = (code: string): string => `fn f() {\n${indented(code, "    ")}\n}`;
const declare = (count: number, first = ""): string =>
  `fn f(${first}${parameters(count, (name) => `${name}: u8`)}) {}`;

const FUNCTION: Query = { kind: "function_item" };
const TYPES = ["struct_item", "enum_item", "union_item", "trait_item", "type_item"];
const CONSTANTS = ["const_item", "static_item"];

export const rustTemplates: TemplateForms = {
  starter: {
    rule: { pattern: "replace_me($$$ARGS)" },
    invalid: [inFunction("replace_me(1);")],
    valid: [inFunction("better(1);")],
  },
  imports: rustImports,
  crossings: rustCrossings,
  file: { kind: "source_file", first: "fn start() {}", last: "fn stop() {}" },
  functions: {
    query: kinds("function_item", "closure_expression"),
    sample: (lines) => inFunction(`work();${"\n".repeat(lines - 3)}`),
    moreParametersThan: (max) => ({
      rule: { kind: "parameters", has: { nthChild: { position: max + 1, ofRule: { kind: "parameter" } } } },
      invalid: [declare(max + 1)],
      valid: [declare(max), `impl S {\n    ${declare(max, "&self, ")}\n}`],
    }),
  },
  nesting: {
    level: {
      ...kinds("if_expression", "for_expression", "while_expression", "loop_expression", "match_expression"),
      not: { inside: { kind: "else_clause" } },
    },
    sample: (depth) => inFunction(braced(depth, "if ok", "work();", "    ")),
    flat: inFunction(`if ok {${"\n} else if ok {".repeat(5)}\n}`),
  },
  undocumented: {
    rule: { pattern: "$NAME", matches: "public", not: { matches: "documented" } },
    utils: {
      public: nameOf(
        {
          ...kinds("function_item", ...TYPES, ...CONSTANTS),
          has: { kind: "visibility_modifier", regex: "^pub$" },
        },
        "identifier",
        "type_identifier",
      ),
      documented: {
        inside: {
          follows: {
            regex: "^(///|/\\*\\*|#\\[doc\\b)",
            stopBy: { not: kinds("attribute_item", "line_comment", "block_comment") },
          },
        },
      },
    },
    invalid: ["pub fn open() {}", "// A store.\npub struct Store;"],
    valid: ["/// A store.\n#[derive(Debug)]\npub struct Store;", "pub(crate) fn open() {}"],
    blindSpots: ["Whatever is `pub` counts as public, even in a private module."],
  },
  names: {
    function: { query: nameOf(FUNCTION), style: "snake_case", sample: (name) => `fn ${name}() {}` },
    type: {
      query: nameOf(kinds(...TYPES), "type_identifier"),
      style: "PascalCase",
      sample: (name) => `struct ${name};`,
    },
    variable: {
      query: { kind: "identifier", inside: { kind: "let_declaration", field: "pattern" } },
      style: "snake_case",
      sample: (name) => inFunction(`let ${name} = 1;`),
    },
    constant: {
      query: nameOf(kinds(...CONSTANTS)),
      style: "UPPER_CASE",
      sample: (name) => `const ${name}: u8 = 1;`,
    },
  },
};
