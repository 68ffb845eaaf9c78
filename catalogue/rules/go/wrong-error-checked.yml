id: wrong-error-checked
language: go
severity: error
message: This checks err, but the call sets $SET. Check $SET.
note: A check of an earlier error in place of the one that was just set lets the failure pass.
rule:
  all:
    - matches: checks-earlier-error
    - matches: handles-the-new-one
utils:
  checks-earlier-error:
    kind: if_statement
    has: { field: condition, regex: ^err != nil$ }
    any:
      - has: { field: initializer, matches: sets-another }
      - not: { has: { field: initializer, regex: . } }
        follows:
          matches: sets-another
          not: { follows: { regex: '^(\w+, )*err :?= ', stopBy: { regex: "^if .*err != nil" } } }
  sets-another:
    regex: '^(\w+, )*(\w+[eE]rr|err[A-Z\d]\w*|e) :?= [\w.]+\('
    not: { regex: \berr\b }
    has: { field: left, has: { nthChild: { position: 1, reverse: true }, pattern: $SET } }
  handles-the-new-one:
    has: { field: consequence, has: { stopBy: end, kind: identifier, pattern: $SET } }
    not:
      any:
        - precedes: { stopBy: end, matches: tests-it }
        - has: { field: consequence, matches: tests-it }
  tests-it: { has: { stopBy: end, kind: binary_expression, has: { field: left, pattern: $SET } } }
metadata:
  title: Check the error that was just set
  blindSpots:
    - It sees only a check of `err` whose branch uses the other error.
  fixedIn:
    repo: helm/helm
    commit: e8a76bc3eb2a9e1ce9a246164d9d555031eb055e
    path: pkg/action/hooks.go
