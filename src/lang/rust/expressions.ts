import { afterSign, type Expressions, firstIn, kinds, within, withOperator } from "../expressions.ts";
import type { Query } from "../query.ts";

const COMPARISON = withOperator("binary_expression", "[=!<>]=|[<>]");
const CAST: Query = { kind: "type_cast_expression" };
const STRUCT: Query = { kind: "struct_expression" };
const BRACKETS = kinds(
  "parenthesized_expression arguments tuple_expression array_expression block match_block field_initializer_list",
);
const OPERATIONS =
  "binary_expression field_expression type_cast_expression try_expression index_expression call_expression";

export const rustExpressions: Expressions = {
  kinds:
    /_(expression|literal|type)$|^(identifier|scoped_identifier|macro_invocation|(unsafe_|async_)?block)$/,
  ambiguous: {
    any: [
      { ...COMPARISON, inside: COMPARISON },
      // In `a as u8 < b`, the sign would open a list of types.
      {
        any: [CAST, { kind: "binary_expression", has: { field: "right", ...CAST } }],
        precedes: { regex: "^<<?$" },
      },
      {
        all: [
          CAST,
          firstIn("field_expression try_expression index_expression call_expression await_expression"),
        ],
      },
      // In a condition, the brace of `T {}` would open the body.
      {
        any: [STRUCT, { not: BRACKETS, has: { stopBy: BRACKETS, ...STRUCT } }],
        inside: {
          stopBy: BRACKETS,
          ...kinds("if_expression while_expression for_expression match_expression"),
        },
      },
      // At the start of a statement, a block would end it.
      { all: [{ regex: "^(if|match|unsafe|loop) |^\\{" }, firstIn(OPERATIONS)] },
      within(
        kinds("closure_expression range_expression return_expression"),
        "binary_expression unary_expression",
      ),
      within(withOperator("binary_expression", "&&|\\|\\|"), "let_condition"),
    ],
  },
  // `a.b()` calls a method, and `(a.b)()` a field.
  attached: within({ kind: "field_expression" }, "call_expression", "function"),
  tokens: ["<-", "//", "/*"],
  unparsed: {
    kind: "token_tree",
    primary: /^(call|field|index|try|await|parenthesized|tuple|array)_|^macro_|identifier|literal/,
  },
  effect: kinds(`call_expression macro_invocation try_expression await_expression assignment_expression
    compound_assignment_expr`),
  conditional: afterSign("&&|\\|\\|", "binary_expression"),
  deferred: /^(closure_expression|async_block)$/,
  escapes: [{ sign: /\\/, opening: /^[bc]?r/ }],
};
