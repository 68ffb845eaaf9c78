id: failure-returned-as-nil
language: go
severity: error
message: err is nil here, since it was checked above, so this failure is returned as success. Make a new error.
note: A branch that finds something wrong and returns an earlier error, which is nil by then, tells its caller that all went well.
rule:
  all:
    - matches: returns-error
    - any: [{ matches: logs-failure }, { matches: on-bad-status }, { matches: on-wrong-type }]
    - matches: error-is-nil
utils:
  returns-error:
    kind: if_statement
    has: { field: consequence, has: { has: { kind: return_statement, regex: "^return (.*, )?err$" } } }
  logs-failure:
    has: { field: consequence, has: { has: { kind: expression_statement, regex: '^[\w.()]+\.Error\w*\(' } } }
  on-bad-status: { has: { field: condition, regex: '^[\w.]+\.StatusCode(\(\))? (!=|>=?|<) ' } }
  on-wrong-type:
    has: { field: condition, regex: ^!ok$ }
    follows: { regex: '^\w+, ok :?= .*\.\([^()]+\)$' }
  error-is-nil:
    any: [{ matches: after-check }, { inside: { stopBy: { kind: func_literal }, matches: after-check } }]
  after-check:
    not: { regex: '\berr(, \w+)* :?= |&err\b|\berr [!=]= |\berr error\b' }
    follows:
      kind: if_statement
      all:
        - has: { field: condition, regex: ^err != nil$ }
        - has: { field: consequence, has: { has: { kind: return_statement } } }
        - not: { has: { field: initializer, kind: short_var_declaration } }
        - not: { has: { field: alternative, regex: "." } }
      stopBy: { regex: '\berr(, \w+)* :?= |&err\b|^\w+:\s' }
metadata:
  title: Do not return an error that is known to be nil for a failure
  blindSpots:
    - It sees only an error that is called `err`.
    - It knows a failure only by an error in the log, a bad status or a failed type assertion.
  fixedIn:
    repo: clsung/plurgo
    commit: af90373d7168b274a77d7775cb6ae21d278e0169
    path: plurkgo/plurgo.go
