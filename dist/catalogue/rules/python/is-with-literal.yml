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
    has:
      any:
        - kind: string
        - kind: integer
        - kind: float
        - { kind: unary_operator, has: { any: [{ kind: integer }, { kind: float }] } }
metadata:
  title: Compare with a literal by `==`, not `is`
  blindSpots:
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
    repo: conan-io/conan
    commit: 271afa1eb9807c88118dfbc4798d16acbdd20e80
    path: conans/client/tools/win.py
