import { afterSign, type Expressions, firstIn, kinds, within, withOperator } from "../expressions.ts";

const LOOSE = kinds("lambda_expression assignment_expression");

export const javaExpressions: Expressions = {
  kinds: /_(expression|literal|access)$|^(identifier|method_invocation|method_reference)$/,
  ambiguous: {
    any: [
      within(LOOSE, "binary_expression unary_expression instanceof_expression"),
      within(LOOSE, "ternary_expression", "condition"),
      within({ kind: "assignment_expression" }, "ternary_expression", "alternative"),
      within({ kind: "assignment_expression" }, "cast_expression"),
      { all: [{ kind: "update_expression" }, firstIn("method_invocation field_access array_access")] },
      within({ kind: "array_creation_expression" }, "array_access", "array"),
      // `(Integer) -a` is a subtraction.
      within(
        { any: [withOperator("unary_expression", "[-+]"), { regex: "^(--|\\+\\+)" }] },
        "cast_expression",
      ),
    ],
  },
  tokens: ["--", "++", "//", "/*"],
  effect: kinds("method_invocation object_creation_expression assignment_expression update_expression"),
  conditional: afterSign("&&|\\|\\||\\?", "binary_expression ternary_expression"),
  deferred: /^(lambda_expression|class_body)$/,
  refused: [
    {
      query: {
        kind: "expression_statement",
        has: kinds(
          "binary_expression unary_expression ternary_expression parenthesized_expression identifier",
        ),
        not: { inside: { kind: "switch_rule" } },
      },
      why: "its value would be unused, which Java refuses",
    },
  ],
};
