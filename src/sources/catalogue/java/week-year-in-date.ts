import { named } from "../../../lang/clauses.ts";
import { java } from "../../../lang/java/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { method, methodCall } from "./clauses.ts";

const DATE_PATTERN: Query = {
  kind: "string_literal",
  nthChild: 1,
  inside: {
    inside: {
      any: [
        methodCall(["ofPattern", "applyPattern", "appendPattern"]),
        {
          kind: "object_creation_expression",
          ...field("type", named("SimpleDateFormat", "java.text.SimpleDateFormat")),
        },
      ],
    },
  },
};

/** Matches the letters where they are not between quotes, which makes them plain text. */
const unquoted = (letters: string): Query => ({ regex: `^([^']|'[^']*')*${letters}` });

const format = (value: string): string => method("Object format()", `return ${value};`);
const simple = (pattern: string): string =>
  lines("import java.text.SimpleDateFormat;", "", format(`new SimpleDateFormat("${pattern}")`));

export const weekYearInDate: Entry = {
  id: "week-year-in-date",
  language: java,
  nature: "bug",
  title: "Write the year of a date as `yyyy`, not `YYYY`",
  problem: "`YYYY` is the year that the week belongs to, so the days around New Year get the wrong one.",
  message: "Y is the year of the week, which is wrong around New Year. Write $CALENDAR.",
  blindSpots: ["It does not see a pattern that is kept in a constant or an annotation."],
  matcher: {
    rule: allOf("week-year-with-month", "date-pattern"),
    utils: {
      "week-year-with-month": {
        kind: "string_literal",
        pattern: "$PATTERN",
        all: [{ regex: "YY" }, unquoted("YY"), unquoted("[Md]"), { not: unquoted("w") }],
        // The fix would change the quoted text too.
        not: { regex: "^([^']|'[^']*')*'[^']*Y" },
      },
      "date-pattern": DATE_PATTERN,
    },
    transform: { CALENDAR: { replace: { source: "$PATTERN", replace: "Y", by: "y" } } },
  },
  fix: "$CALENDAR",
  conforming: { rule: { all: [{ regex: "yy|uu" }, DATE_PATTERN] } },
  invalid: [simple("YYYY-MM-dd"), format("DateTimeFormatter.ofPattern(\"dd.MM.YY'T'HH\", Locale.ROOT)")],
  valid: [
    simple("yyyy-MM-dd"),
    simple("YYYY-'W'ww"),
    simple("YYYY-ww (MMM)"),
    simple("YYYY"),
    simple("'YYYY:' yyyy-MM"),
    format('new Hint("YYYY-MM-dd")'),
    format('query.toChar("YYYY-MM-DD")'),
  ],
  fixes: [{ before: simple("YYYY-MM-dd'T'HH:mm"), after: simple("yyyy-MM-dd'T'HH:mm") }],
};
