import { afterSign, type Expressions, kinds } from "../expressions.ts";

export const kotlinExpressions: Expressions = {
  kinds: /_(expression|literal)$|^simple_identifier$/,
  tokens: ["--", "++", "//", "/*"],
  brackets: /^(value_arguments|parenthesized_expression|indexing_suffix|string_literal)$/,
  effect: {
    any: [
      kinds("call_expression"),
      { ...kinds("prefix_expression postfix_expression"), has: { regex: "^(\\+\\+|--)$" } },
    ],
  },
  conditional: afterSign(
    "&&|\\|\\||\\?:|\\)",
    "conjunction_expression disjunction_expression elvis_expression if_expression",
  ),
  deferred: /^(lambda_literal|anonymous_function)$/,
};
