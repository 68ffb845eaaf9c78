import { java } from "../../../lang/java/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { firstArgument, jdkClass, method } from "./clauses.ts";

const NEW: Query = {
  kind: "object_creation_expression",
  ...field("type", { ...jdkClass("java.math.BigDecimal"), pattern: "$TYPE" }),
};

const rate = (value: string, imported = "java.math"): string =>
  lines(`import ${imported}.BigDecimal;`, "", method("Object rate()", `return ${value};`));

export const bigDecimalOfDouble: Entry = {
  id: "big-decimal-of-double",
  language: java,
  nature: "bug",
  title: "Make a `BigDecimal` from a string, not from a `double` literal",
  problem:
    "`new BigDecimal(0.1)` keeps the error of the `double`, and is 0.1000000000000000055… rather than 0.1.",
  message: 'A double cannot hold this number exactly. Write new $TYPE("$DIGITS").',
  blindSpots: ["It does not see a `double` that comes from a variable or a call."],
  matcher: {
    rule: allOf("new-big-decimal", "of-inexact-literal"),
    utils: {
      "new-big-decimal": NEW,
      "of-inexact-literal": {
        all: [
          firstArgument({
            regex: "^-?[\\d_]*\\.[\\d_]+[dDfF]?$",
            not: { regex: "\\.(5|25|75|125|375|625|875)?0*[dDfF]?$" },
            pattern: "$NUMBER",
          }),
          // A `MathContext` rounds the error away.
          { not: field("arguments", { has: { nthChild: 2 } }) },
        ],
      },
    },
    transform: { DIGITS: { replace: { source: "$NUMBER", replace: "[_dDfF]", by: "" } } },
  },
  fix: 'new $TYPE("$DIGITS")',
  conforming: { rule: { all: [NEW, firstArgument({ kind: "string_literal" })] } },
  invalid: [rate("new BigDecimal(0.1)"), rate("new java.math.BigDecimal(-19.99f)")],
  valid: [
    rate('new BigDecimal("0.1")'),
    rate("BigDecimal.valueOf(0.1)"),
    rate("new BigDecimal(100)"),
    rate("new BigDecimal(1.0)"),
    rate("new BigDecimal(0.25)"),
    rate("new BigDecimal(0.1, MathContext.DECIMAL32)"),
    rate("new Money(0.1)"),
    rate("new BigDecimal(0.1)", "com.example"),
  ],
  fixes: [
    { before: rate("new BigDecimal(0.1)"), after: rate('new BigDecimal("0.1")') },
    {
      before: rate("new java.math.BigDecimal(-1_000.10d)"),
      after: rate('new java.math.BigDecimal("-1000.10")'),
    },
  ],
};
