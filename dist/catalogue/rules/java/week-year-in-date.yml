id: week-year-in-date
language: java
severity: error
message: Y is the year of the week, which is wrong around New Year. Write $CALENDAR.
note: "`YYYY` is the year that the week belongs to, so the days around New Year get the wrong one."
rule:
  all:
    - matches: week-year-with-month
    - matches: date-pattern
transform:
  CALENDAR: { replace: { source: $PATTERN, replace: "Y", by: "y" } }
fix: $CALENDAR
utils:
  week-year-with-month:
    kind: string_literal
    pattern: $PATTERN
    all:
      - regex: YY
      - regex: ^([^']|'[^']*')*YY
      - regex: ^([^']|'[^']*')*[Md]
      - not: { regex: "^([^']|'[^']*')*w" }
    not: { regex: "^([^']|'[^']*')*'[^']*Y" }
  date-pattern:
    kind: string_literal
    nthChild: 1
    inside:
      inside:
        any:
          - kind: method_invocation
            has: { field: name, regex: ^(ofPattern|applyPattern|appendPattern)$ }
          - kind: object_creation_expression
            has: { field: type, regex: ^(SimpleDateFormat|java\.text\.SimpleDateFormat)$ }
metadata:
  title: Write the year of a date as `yyyy`, not `YYYY`
  blindSpots:
    - It does not see a pattern that is kept in a constant or an annotation.
  equivalents: { errorprone: MisusedWeekYear, spotbugs: FS_BAD_DATE_FORMAT_FLAG_COMBO }
  conforming: { rule: { regex: yy|uu, matches: date-pattern } }
  fixedIn:
    repo: sakaicontrib/attendance
    commit: 772441dfa8ae83f93c9319ba8bc455fc108f14a8
    path: impl/src/java/org/sakaiproject/attendance/export/PDFEventExporterImpl.java
