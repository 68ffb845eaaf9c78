import { afterSign, type Expressions, kinds } from "../expressions.ts";

export const csharpExpressions: Expressions = {
  kinds: /_(expression|literal)$|^identifier$/,
  tokens: ["--", "++", "//", "/*"],
  effect: {
    any: [
      kinds("invocation_expression object_creation_expression assignment_expression await_expression"),
      { ...kinds("prefix_unary_expression postfix_unary_expression"), has: { regex: "^(\\+\\+|--)$" } },
    ],
  },
  conditional: afterSign("&&|\\|\\||\\?\\??", "binary_expression conditional_expression"),
  deferred: /^(lambda_expression|anonymous_method_expression)$/,
};
