import { afterSign, type Expressions, kinds } from "../expressions.ts";

export const phpExpressions: Expressions = {
  kinds: /_expression$|^(variable_name|integer|float|(encapsed_)?string|anonymous_function|arrow_function)$/,
  tokens: ["--", "++", "//", "/*"],
  effect:
    kinds(`function_call_expression member_call_expression nullsafe_member_call_expression scoped_call_expression
    object_creation_expression assignment_expression augmented_assignment_expression update_expression`),
  conditional: afterSign("&&|\\|\\||and|or|\\?\\??", "binary_expression conditional_expression"),
  deferred: /^(anonymous_function|arrow_function)$/,
};
