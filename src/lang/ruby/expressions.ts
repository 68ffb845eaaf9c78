import { afterSign, type Expressions, kinds } from "../expressions.ts";

export const rubyExpressions: Expressions = {
  kinds:
    /^(identifier|constant|call|binary|unary|conditional|range|(operator_)?assignment|element_reference|integer|float|string|\w+_variable)$/,
  brackets: /^(argument_list|parenthesized_statements|array|hash|string)$/,
  effect: kinds("call yield assignment operator_assignment"),
  conditional: afterSign("&&|\\|\\||and|or|\\?", "binary conditional"),
  deferred: /^(lambda|block|do_block|method)$/,
  spread: /^splat_argument$/,
  keyword: /^(pair|hash_splat_argument|block_argument)$/,
};
