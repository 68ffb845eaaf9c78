import { afterSign, type Expressions, firstIn, kinds, within, withOperator } from "../expressions.ts";
import type { Query } from "../query.ts";

const CHAINS = "member_expression subscript_expression call_expression";
const CHAIN = kinds(CHAINS);
const LOGICAL = withOperator("binary_expression", "&&|\\|\\|");
const NULLISH = withOperator("binary_expression", "\\?\\?");
const LOOSE = kinds("arrow_function yield_expression assignment_expression augmented_assignment_expression");
const OPERATIONS =
  "binary_expression unary_expression await_expression member_expression subscript_expression call_expression";

/** Matches an expression that starts with these words and stands first in what `place` matches. */
function leading(regex: string, place: Query): Query {
  return { all: [{ regex }, { any: [place, { inside: { stopBy: { not: { regex } }, regex, ...place } }] }] };
}

const OPTIONAL: Query = { ...CHAIN, has: { regex: "^\\?\\.$" } };
const HEAD: Query = firstIn(CHAINS);

export const typescriptExpressions: Expressions = {
  kinds:
    /_expression$|_type$|^(identifier|number|object|array|string|template_string|regex|arrow_function|class)$/,
  ambiguous: {
    any: [
      { ...kinds("unary_expression await_expression"), precedes: { regex: "^\\*\\*$" } },
      { kind: "update_expression", ...HEAD },
      { ...LOGICAL, inside: NULLISH },
      { ...NULLISH, inside: LOGICAL },
      { ...within(LOOSE, OPERATIONS), not: { follows: { regex: "^\\[$" } } },
      within(LOOSE, "ternary_expression", "condition"),
      leading("^(\\{|(async )?function[ (*]|class[ {])", { kind: "expression_statement" }),
      leading("^\\{", { follows: { regex: "^=>$" } }),
    ],
  },
  attached: {
    all: [
      CHAIN,
      { ...HEAD, not: { precedes: { regex: "^\\?\\.$" } } },
      { any: [OPTIONAL, { has: { stopBy: { not: { all: [CHAIN, HEAD] } }, all: [OPTIONAL, HEAD] } }] },
    ],
  },
  tokens: ["--", "++", "//", "/*"],
  effect: kinds(`call_expression new_expression await_expression yield_expression update_expression
    assignment_expression augmented_assignment_expression`),
  conditional: afterSign("&&|\\|\\||\\?\\??", "binary_expression ternary_expression"),
  deferred: /function|method_definition/,
  spread: /^spread_element$/,
  escapes: [{ sign: /\$\{/, opening: /^`/ }],
};
