id: timedelta-seconds
language: python
severity: error
message: This is only a part of the duration, and starts again from 0. Use total_seconds().
note: "`seconds` leaves out the days of a `timedelta` and `microseconds` its seconds, so a long or negative duration comes out wrong."
rule:
  all:
    - matches: part-of-difference
    - not: { matches: beside-days }
    - not: { matches: times-own-work }
utils:
  part-of-difference:
    any: [{ pattern: ($END - $START).seconds }, { pattern: ($END - $START).microseconds }]
  beside-days:
    inside: { stopBy: end, kind: function_definition, regex: \bdays\b }
  times-own-work:
    regex: \.seconds$
    inside:
      stopBy: end
      kind: function_definition
      has: { stopBy: end, pattern: $START = $_, regex: 'now\([\w.=]*\)$' }
metadata:
  title: Measure a `timedelta` with `total_seconds()`
  blindSpots:
    - It does not see a difference that is kept in a variable.
    - It trusts a function that also speaks of `days`, or that times its own work.
  conforming: { rule: { pattern: $DURATION.total_seconds() } }
  fixedIn:
    repo: Flexget/Flexget
    commit: d6f47cb784cc90dbbeda81ad81e060d22a79cbad
    path: flexget/utils/requests.py
