import { afterSign, type Expressions, kinds } from "../expressions.ts";

const EFFECTS = "call_expression assignment_expression update_expression";

export const cExpressions: Expressions = {
  kinds: /_(expression|literal)$|^(qualified_)?identifier$/,
  tokens: ["--", "++", "&&", "//", "/*"],
  effect: kinds(EFFECTS),
  conditional: afterSign("&&|\\|\\||\\?", "binary_expression conditional_expression"),
};

export const cppExpressions: Expressions = {
  ...cExpressions,
  effect: kinds(`${EFFECTS} new_expression delete_expression`),
  deferred: /^lambda_expression$/,
};
