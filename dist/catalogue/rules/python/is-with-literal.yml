id: is-with-literal
language: python
severity: error
message: Compare with a literal by $EQUALS.
note: "`is` asks whether two values are one object, which equal strings and numbers are only by chance."
rule:
  all:
    - matches: identity-test
    - matches: with-literal
transform:
  UNEQUAL: { replace: { source: $OPERATOR, replace: is\s+not, by: "!=" } }
  EQUALS: { replace: { source: $UNEQUAL, replace: is, by: == } }
fix: $LEFT $EQUALS $RIGHT
utils:
  identity-test:
    any: [{ pattern: $LEFT is $RIGHT }, { pattern: $LEFT is not $RIGHT }]
    not: { has: { nthChild: 3 } }
    has: { field: operators, pattern: $$OPERATOR }
  with-literal:
    regex: \bis (not )?(b?['"]|-?\d)|['"\d] is\b
    has:
      any:
        - { kind: string, regex: '[^''"]{2}' }
        - { kind: integer, regex: '^(2[6-9]\d|[3-9]\d\d|\d{4})' }
        - kind: float
metadata:
  title: Compare with a literal by `==`, not `is`
  blindSpots:
    - It leaves alone small integers and strings of at most one character, of which CPython keeps one copy.
    - It does not see a literal behind a name, or a chain such as `a is b is 1`.
  equivalents: { ruff: F632, pylint: literal-comparison }
  conforming:
    rule:
      kind: comparison_operator
      all:
        - has: { field: operators, regex: "^[=!]=$" }
        - has:
            any:
              - kind: string
              - kind: integer
              - kind: float
              - { kind: unary_operator, has: { any: [{ kind: integer }, { kind: float }] } }
  fixedIn:
    repo: lutris/lutris
    commit: 558a109420bb087b6cb357ab5d42cb7715234616
    path: lutris/gui/lutriswindow.py
