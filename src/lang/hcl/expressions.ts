import type { Expressions } from "../expressions.ts";

export const hclExpressions: Expressions = {
  kinds: /^(expression|function_call|conditional|(binary_|unary_)?operation|variable_expr)$/,
};
