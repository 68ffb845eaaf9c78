id: password-unescaped
language: go
severity: error
message: A password with a space, a slash or the like breaks this connection string. Build a url.URL with url.UserPassword.
note: A password that is pasted into a URL or a list of `key=value` is read as syntax, so a user with a strong one cannot connect.
rule:
  all:
    - matches: formats
    - any: [{ matches: url-with-password }, { matches: keywords-with-password }]
    - matches: given-password
    - not: { matches: escapes }
utils:
  formats: { kind: call_expression, has: { field: function, regex: ^fmt\.Sprintf$ } }
  url-with-password: { has: { field: arguments, has: { nthChild: 1, regex: "://[^/ ]*:%[sv]@" } } }
  keywords-with-password:
    has:
      {
        field: arguments,
        has: { nthChild: 1, all: [{ regex: '[" ]password=%[sv][" ]' }, { regex: dbname= }] },
      }
  given-password:
    has:
      field: arguments
      has: { regex: "(?i)pass|pwd", not: { any: [{ nthChild: 1 }, { regex: '^(default|test|")' }] } }
  escapes:
    inside:
      stopBy: end
      any: [{ kind: function_declaration }, { kind: method_declaration }]
      regex: '(?i)(escape|quote|encode)\w*\([^\n]*(pass|pwd)|(pass|pwd)\w* :?= [\w.]*(escape|quote|replace)'
metadata:
  title: Escape a password in a connection string
  blindSpots:
    - It sees only `fmt.Sprintf`, and knows a password only by its name.
    - It leaves alone MySQL's `user:password@tcp(…)`, which needs no escapes.
  resolve: { fmt: { module: fmt } }
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: ^url\.UserPassword$ } }
  fixedIn:
    repo: semaphoreui/semaphore
    commit: bee21e34e6fa3891fb4ea8064d165f8ab1d0059b
    path: util/config.go
