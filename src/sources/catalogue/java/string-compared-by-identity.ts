import { named } from "../../../lang/clauses.ts";
import { java } from "../../../lang/java/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { method, methodCall } from "./clauses.ts";

const sides = (literal: string, other: string): Query => ({
  all: [field(literal, { kind: "string_literal", pattern: "$LITERAL" }), field(other, { pattern: "$VALUE" })],
});

const isAdmin = (test: string): string => method("boolean isAdmin(String role)", `return ${test};`);

export const stringComparedByIdentity: Entry = {
  id: "string-compared-by-identity",
  language: java,
  nature: "bug",
  title: "Compare strings with `equals`, not `==`",
  problem:
    "`==` asks whether two strings are one object, which is false for equal text that was read or built at run time.",
  message: "Compare the text: $NOT$LITERAL.equals($VALUE).",
  blindSpots: [
    "It sees only a comparison with a literal, and does not know that a variable holds an interned string.",
  ],
  matcher: {
    rule: allOf("identity-test", "with-literal", "!interned"),
    utils: {
      "identity-test": {
        kind: "binary_expression",
        ...field("operator", { ...named("==", "!="), pattern: "$$OPERATOR" }),
      },
      "with-literal": { any: [sides("right", "left"), sides("left", "right")] },
      interned: { has: methodCall(["intern"]) },
    },
    transform: { NOT: { replace: { source: "$OPERATOR", replace: "=", by: "" } } },
  },
  fix: "$NOT$LITERAL.equals($VALUE)",
  conforming: {
    rule: {
      any: [
        methodCall(["equals"], { kind: "string_literal" }),
        { all: [methodCall(["equals"]), field("arguments", { has: { kind: "string_literal" } })] },
      ],
    },
  },
  invalid: [isAdmin('role == "admin"'), isAdmin('"" != role.trim()')],
  valid: [
    isAdmin('"admin".equals(role)'),
    isAdmin("role == null"),
    isAdmin("role.charAt(0) == 'a'"),
    isAdmin('role.intern() == "admin"'),
    isAdmin('check(role + "admin")'),
  ],
  fixes: [
    { before: isAdmin('role == "admin"'), after: isAdmin('"admin".equals(role)') },
    {
      before: isAdmin('role != null && "" != role.trim()'),
      after: isAdmin('role != null && !"".equals(role.trim())'),
    },
  ],
};
