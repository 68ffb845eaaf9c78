import { anywhere } from "../clauses.ts";
import { afterSign, type Expressions, firstIn, kinds, within } from "../expressions.ts";
import type { Query } from "../query.ts";

const PRIMARY = "attribute call subscript";
const CONDITIONAL = kinds("conditional_expression lambda");

const interpolating = (opening: string, inner: string): Query => ({
  kind: "interpolation",
  regex: inner,
  inside: { kind: "string", regex: `^[a-zA-Z]+${opening}` },
});

export const pythonExpressions: Expressions = {
  kinds:
    /_(expression|operator|comprehension)$|^(identifier|attribute|call|subscript|await|lambda|yield|integer|float|(concatenated_)?string|list|tuple|set|dictionary|expression_list)$/,
  ambiguous: {
    any: [
      { kind: "named_expression", not: { inside: kinds("parenthesized_expression argument_list") } },
      { kind: "yield", not: { inside: kinds("parenthesized_expression expression_statement assignment") } },
      within(
        CONDITIONAL,
        "boolean_operator not_operator for_in_clause if_clause list_splat dictionary_splat",
      ),
      { ...within(CONDITIONAL, "conditional_expression"), not: { follows: { regex: "^else$" } } },
      within({ kind: "lambda" }, "interpolation"),
      within(kinds("unary_operator binary_operator await"), "await"),
      { all: [{ kind: "await" }, firstIn(PRIMARY)] },
    ],
  },
  brackets:
    /^(argument_list|parameters|parenthesized_expression|generator_expression|list|tuple|set|dictionary|string)$|_comprehension$/,
  effect: kinds("call await yield named_expression"),
  conditional: {
    any: [
      afterSign("and|or|else", "boolean_operator conditional_expression"),
      firstIn("conditional_expression"),
    ],
  },
  deferred: /^(lambda|function_definition)$/,
  spread: /^list_splat$/,
  keyword: /^(keyword_argument|dictionary_splat)$/,
  escapes: [
    { sign: /\\/, opening: /^\w?r/i },
    { sign: /[{}]/, opening: /^r?[ft]/i },
  ],
  quoted: { kind: "interpolation", has: { regex: "^=$" } },
  refused: [
    {
      query: {
        any: [
          interpolating('"[^"]', '["\\n]'),
          interpolating("'[^']", "['\\n]"),
          { kind: "interpolation", regex: "\\\\" },
        ],
      },
      why: "Python before 3.12 would not read the f-string",
    },
    {
      query: {
        kind: "keyword_argument",
        any: [
          { precedes: anywhere({ regex: "^[^*#,)]", not: { kind: "keyword_argument" } }) },
          {
            all: [
              { has: { field: "name", pattern: "$NAME" } },
              { precedes: anywhere({ kind: "keyword_argument", has: { field: "name", pattern: "$NAME" } }) },
            ],
          },
        ],
      },
      why: "a keyword argument would come twice, or before a positional one",
    },
  ],
};
