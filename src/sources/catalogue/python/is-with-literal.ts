import { ofKinds } from "../../../lang/clauses.ts";
import { python } from "../../../lang/python/language.ts";
import type { Query } from "../../../lang/query.ts";
import { ruff } from "../../../linters/ruff.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block } from "./clauses.ts";

const NUMBER = ofKinds(["integer", "float"]);
const WITH_LITERAL: Query = {
  has: { any: [{ kind: "string" }, NUMBER, { kind: "unary_operator", has: NUMBER }] },
};

const isDone = (test: string): string => block("def is_done(state)", `return ${test}`);

export const isWithLiteral: Entry = {
  id: "is-with-literal",
  language: python,
  nature: "bug",
  title: "Compare with a literal by `==`, not `is`",
  problem: "`is` asks whether two values are one object, which equal strings and numbers are only by chance.",
  message: "Compare with a literal by $EQUALS.",
  blindSpots: ["It does not see a literal behind a name, or a chain such as `a is b is 1`."],
  matcher: {
    rule: allOf("identity-test", "with-literal"),
    utils: {
      "identity-test": {
        any: [{ pattern: "$LEFT is $RIGHT" }, { pattern: "$LEFT is not $RIGHT" }],
        not: { has: { nthChild: 3 } },
        ...field("operators", { pattern: "$$OPERATOR" }),
      },
      "with-literal": WITH_LITERAL,
    },
    transform: {
      UNEQUAL: { replace: { source: "$OPERATOR", replace: "is\\s+not", by: "!=" } },
      EQUALS: { replace: { source: "$UNEQUAL", replace: "is", by: "==" } },
    },
  },
  fix: "$LEFT $EQUALS $RIGHT",
  conforming: {
    rule: { kind: "comparison_operator", all: [field("operators", { regex: "^[=!]=$" }), WITH_LITERAL] },
  },
  equivalents: [ruff("F632", { defaultSince: 0 })],
  invalid: [isDone('state is "done"'), isDone("state.code is not 200"), isDone("-1 is state")],
  valid: [
    isDone('state == "done"'),
    isDone("state is None"),
    isDone("state is not True"),
    isDone("state is DONE"),
    isDone('"done" in state'),
    lines('note = "state is 1"'),
  ],
  fixes: [
    { before: isDone('state is "done"'), after: isDone('state == "done"') },
    { before: isDone("state is not -1"), after: isDone("state != -1") },
  ],
};
