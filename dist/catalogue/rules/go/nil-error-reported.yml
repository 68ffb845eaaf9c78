id: nil-error-reported
language: go
severity: error
message: err is nil here, since it was checked above. Make a new error that says what is wrong.
note: Wrapping a nil error prints `%!w(<nil>)` in place of the reason, and `errors.Wrap` then returns nil, which is success.
rule:
  all:
    - matches: reports-error
    - matches: error-is-nil
utils:
  reports-error:
    kind: if_statement
    not: { regex: '\berr(, \w+)* :?= |&err\b|\berr [!=]= ' }
    has:
      field: consequence
      has:
        has:
          kind: return_statement
          regex: '\berrors\.(Wrap|Wrapf|WithMessage|WithStack)\(err\b|\bfmt\.Errorf\(.*, err\)|\berr\.Error\(\)'
  error-is-nil:
    follows:
      kind: if_statement
      all:
        - has: { field: condition, regex: ^err != nil$ }
        - has: { field: consequence, has: { has: { kind: return_statement } } }
        - not: { has: { field: initializer, kind: short_var_declaration } }
        - not: { has: { field: alternative, regex: "." } }
      stopBy: { regex: '\berr(, \w+)* :?= |&err\b|^\w+:\s' }
metadata:
  title: Do not wrap an error that is known to be nil
  blindSpots:
    - It sees only an error that is called `err` and is checked in the same block.
  fixedIn:
    repo: prometheus/alertmanager
    commit: f5a258dd1d42b932228398ad7473e2933c2eec22
    path: cluster/advertise.go
