id: nil-result-used
language: go
severity: error
message: $RESULT is nil when this call fails, and its use below then panics. Leave on the error first.
note: These calls return nil with an error, so a use before the check, in it, or after a check that only logs is a panic.
rule:
  all:
    - matches: call-that-gives-nil
    - any: [{ matches: used-before-check }, { matches: used-on-failure }, { matches: used-after-logging }]
utils:
  call-that-gives-nil:
    kind: short_var_declaration
    all:
      - has:
          field: right
          regex: '^(http\.(Get|Head|Post|PostForm)\(|[\w.]*(client|Client)\.Do\(req\w*\)|url\.Parse\([^"]|os\.(Stat|Lstat)\(|(net|tls)\.(Dial\w*|Listen)\(|x509\.ParseCertificate\(|(gzip\.NewReader|zip\.OpenReader)\(|user\.Lookup\w*\()'
      - has: { field: left, regex: '^\w+, err$', has: { nthChild: 1, pattern: $RESULT } }
  used-before-check:
    precedes: { matches: uses-result, not: { regex: \b(err|nil)\b }, stopBy: { regex: \b(err|nil)\b } }
  used-on-failure:
    precedes:
      { matches: check, has: { field: consequence, matches: uses-result, not: { regex: "[!=]= nil" } } }
  used-after-logging:
    precedes:
      matches: check
      not: { has: { field: alternative, regex: . } }
      has: { field: consequence, not: { has: { has: { regex: \w, not: { matches: logs } } } } }
      precedes: { matches: uses-result, not: { regex: "[!=]= nil" }, stopBy: { regex: "^if .*nil" } }
  check: { kind: if_statement, regex: '^if err != nil \{' }
  logs: { regex: '^(fmt\.F?[pP]rint|[\w.]*(?i:log)\w*\.(Print|Debug|Info|Warn|Error))\w*\(' }
  uses-result:
    has: { stopBy: end, kind: selector_expression, has: { field: operand, pattern: $RESULT } }
metadata:
  title: Do not use the result of a call that failed
  blindSpots:
    - It knows only some calls of the standard library, such as `http.Get`, `url.Parse`, `os.Stat` and `net.Dial`.
  conforming:
    rule: { matches: call-that-gives-nil, precedes: { matches: check, regex: \breturn\b } }
  fixedIn:
    repo: stashapp/stash
    commit: bf49a23df85154546a83714ad9eb966eb5e2d550
    path: pkg/api/check_version.go
