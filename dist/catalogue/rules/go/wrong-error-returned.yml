id: wrong-error-returned
language: go
severity: error
message: $CHECKED is set, but this returns err, which is nil here. Return $CHECKED.
note: A branch that checks one error and returns an earlier one, which is nil by then, loses the failure.
rule:
  all:
    - matches: checks-error
    - matches: returns-another
    - matches: other-is-nil
utils:
  checks-error:
    kind: if_statement
    has:
      field: condition
      regex: ^(\w+[eE]rr|err\w+|e) != nil$
      has: { field: left, pattern: $CHECKED }
  returns-another:
    has:
      field: consequence
      all:
        - has: { has: { kind: return_statement, has: { stopBy: end, kind: identifier, regex: ^err$ } } }
        - not: { has: { stopBy: end, kind: identifier, pattern: $CHECKED } }
        - not: { regex: '\berr(, \w+)* :?= ' }
  other-is-nil:
    follows:
      matches: leaves-on-error
      stopBy: { matches: sets-error }
  leaves-on-error:
    kind: if_statement
    all:
      - has: { field: condition, regex: ^err != nil$ }
      - has: { field: consequence, has: { has: { kind: return_statement } } }
  sets-error: { regex: '\berr(, \w+)* :?= |&err\b' }
metadata:
  title: Return the error that was checked, not another
  blindSpots:
    - It sees only an earlier error that is called `err` and is checked in the same block.
  equivalents: { golangci: nilnesserr }
  fixedIn:
    repo: influxdata/telegraf
    commit: b7e7756e1945d352748b66c3330cb00deeeae1ff
    path: plugins/inputs/zfs/zfs_linux.go
