id: wrong-letter-in-date
language: java
severity: error
message: A letter of this pattern has the wrong case. HH is the hour of the day, MM the month, mm the minute, dd the day and ss the second.
note: "`hh` without `a` writes 15:00 as 03:00, `mm` in a date is the minute, `DD` is the day of the year, and `SS` is a fraction of a second."
rule:
  all:
    - any: [{ matches: half-day-without-marker }, { matches: field-out-of-place }]
    - matches: date-pattern
utils:
  half-day-without-marker:
    kind: string_literal
    regex: hh[-:._]?mm
    not: { regex: "^([^']|'[^']*')*[aB]" }
  field-out-of-place:
    kind: string_literal
    regex: yy[-/.]?mm[-/.]?dd|dd[-/.]mm[-/.]yy|mm/dd/yy|MM[-/.]?DD|DD[-/.]MM|HH:MM|HH:mm:SS
  date-pattern:
    nthChild: 1
    inside:
      inside:
        any:
          - kind: method_invocation
            has: { field: name, regex: ^(ofPattern|forPattern|applyPattern)$ }
          - { kind: method_invocation, regex: ^FastDateFormat\.getInstance\( }
          - kind: object_creation_expression
            has: { field: type, regex: ^(java\.text\.)?SimpleDateFormat$ }
metadata:
  title: Write each letter of a date pattern in its right case
  blindSpots:
    - It does not see a pattern that is kept in a constant or an annotation.
  conforming: { rule: { kind: string_literal, regex: "HH:?mm", matches: date-pattern } }
  equivalents: { spotbugs: FS_BAD_DATE_FORMAT_FLAG_COMBO }
  fixedIn:
    repo: igniterealtime/Openfire
    commit: f493b32add87353e513679b0e2ed511db87e6fd7
    path: src/java/org/jivesoftware/messenger/OfflineMessageStore.java
