import { named } from "../../../lang/clauses.ts";
import { typescript } from "../../../lang/typescript/language.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { argument, INLINE_FUNCTION, methodCall, TYPED } from "./clauses.ts";

const SORT = methodCall(["sort", "toSorted"]);

export const booleanComparator: Entry = {
  id: "boolean-comparator",
  language: typescript,
  nature: "bug",
  title: "Return a signed number from a `sort` comparator",
  problem:
    "A comparator that never returns a negative number gives an order that differs between engines, and in V8 sorts nothing.",
  message: "This comparator is never negative. Return a - b, or a.localeCompare(b).",
  blindSpots: ["It sees only an inline comparator that consists of one comparison."],
  matcher: {
    rule: allOf("sort", "never-negative-comparator"),
    utils: {
      sort: SORT,
      comparison: { kind: "binary_expression", ...field("operator", named("<", ">", "<=", ">=")) },
      "never-negative": {
        any: [
          { matches: "comparison" },
          {
            kind: "ternary_expression",
            all: [field("consequence", named("0", "1")), field("alternative", named("0", "1"))],
          },
        ],
      },
      result: {
        any: [
          { matches: "never-negative" },
          { kind: "parenthesized_expression", has: { matches: "never-negative" } },
        ],
      },
      "never-negative-comparator": argument(1, {
        ...INLINE_FUNCTION,
        all: [
          field("parameters", { has: { nthChild: 2 } }),
          field("body", {
            any: [
              { matches: "result" },
              {
                kind: "statement_block",
                has: { kind: "return_statement", nthChild: 1, has: { matches: "result" } },
              },
            ],
          }),
        ],
      }),
    },
  },
  conforming: { rule: { all: [SORT, argument(1, { ...INLINE_FUNCTION, regex: "-|localeCompare" })] } },
  invalid: [
    lines("rows.sort((a, b) => a.age > b.age);"),
    lines("rows.toSorted(function (a, b) { return a <= b; });"),
    lines("rows?.sort((a, b) => (a.name > b.name ? 1 : 0));"),
  ],
  invalidIn: [{ dialects: TYPED, code: lines("rows.sort((a: Row, b: Row): number => (a > b ? 1 : 0));") }],
  valid: [
    lines("rows.sort((a, b) => a.age - b.age);"),
    lines("rows.sort((a, b) => (a.name > b.name ? 1 : -1));"),
    lines("rows.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));"),
    lines("rows.sort((a, b) => (a > b) - (a < b));"),
    lines("rows.sort((a, b) => { if (a < b) return -1; return a > b ? 1 : 0; });"),
    lines("query.sort((row) => row.age > 18);"),
    lines("rows.reduce((a, b) => a > b);"),
  ],
};
