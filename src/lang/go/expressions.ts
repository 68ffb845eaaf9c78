import { anywhere, holding } from "../clauses.ts";
import { afterSign, type Expressions, kinds, within, withOperator } from "../expressions.ts";
import type { Query } from "../query.ts";

const BRACKETS = kinds("parenthesized_expression argument_list literal_value block statement_list");
const LITERAL: Query = {
  kind: "composite_literal",
  has: { field: "type", ...kinds("type_identifier qualified_type generic_type") },
};
const RECEIVE = withOperator("unary_expression", "<-");

export const goExpressions: Expressions = {
  kinds: /_(expression|literal|type)$|^identifier$/,
  // In the header of a statement, the brace of `T{}` would open the body.
  ambiguous: {
    any: [LITERAL, { not: BRACKETS, has: { stopBy: BRACKETS, ...LITERAL } }],
    inside: { stopBy: BRACKETS, ...kinds("if_statement for_statement expression_switch_statement") },
  },
  tokens: ["--", "++", "&&", "&^", "<-", "//", "/*"],
  effect: { any: [{ kind: "call_expression", not: { regex: "^(len|cap)\\(" } }, RECEIVE] },
  conditional: afterSign("&&|\\|\\|", "binary_expression"),
  deferred: /^func_literal$/,
  spread: /^variadic_argument$/,
  escapes: [{ sign: /\\/, opening: /^`/ }],
  refused: [
    {
      query: {
        ...within(kinds("binary_expression unary_expression identifier"), "expression_statement"),
        not: RECEIVE,
      },
      why: "its value would be unused, which Go refuses",
    },
    {
      query: {
        all: [{ kind: "identifier", pattern: "$NAME" }, { not: { regex: "^_$" } }],
        inside: {
          kind: "expression_list",
          precedes: { regex: "^:=$" },
          inside: { not: { precedes: anywhere(holding({ kind: "identifier", pattern: "$NAME" })) } },
        },
      },
      why: "it would leave a variable unused, which Go refuses",
    },
  ],
};
