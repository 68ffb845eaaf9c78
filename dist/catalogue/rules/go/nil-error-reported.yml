id: nil-error-reported
language: go
severity: error
message: err is nil here, since it was checked above. Make a new error that says what is wrong.
note: Wrapping or printing a nil error gives `%!w(<nil>)` or the like in place of the reason, and `errors.Wrap` then returns nil, which is success.
rule:
  all:
    - matches: reports-error
    - matches: error-is-nil
utils:
  reports-error:
    kind: if_statement
    not: { has: { field: condition, regex: \berr\b } }
    has: { field: consequence, has: { matches: report, stopBy: { kind: block } } }
  report:
    kind: call_expression
    any:
      - regex: ^err\.Error\(\)$
      - all:
          - has:
              { field: function, regex: '\.((Error|Fatal|Warn|Warning)f)$|^errors\.(Wrapf?|WithMessagef?)$' }
          - has: { field: arguments, has: { regex: ^err$ } }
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
  title: Do not wrap an error that is known to be nil
  blindSpots:
    - It sees only an error that is called `err`.
  fixedIn:
    repo: prometheus/alertmanager
    commit: f5a258dd1d42b932228398ad7473e2933c2eec22
    path: cluster/advertise.go
