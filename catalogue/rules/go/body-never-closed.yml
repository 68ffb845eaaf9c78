id: body-never-closed
language: go
severity: error
message: The body of this response is never closed. Defer its Close once the error is checked.
note: A body that is neither read nor closed keeps its connection and two goroutines, once for every request.
rule:
  all:
    - matches: request
    - not: { matches: read-or-handed-on }
    - not: { matches: in-command }
utils:
  request:
    any: [{ kind: short_var_declaration }, { kind: assignment_statement, regex: "^_," }]
    inside: { kind: statement_list }
    all:
      - has: { field: left, regex: ",", has: { nthChild: 1, pattern: $RESPONSE } }
      - any:
          - has: { field: right, regex: '^http\.(Get|Post|PostForm)\(' }
          - has: { field: right, regex: '^[\w.()]*(client|Client)(\(\))?\.Do\(\w+\)$' }
            follows: { stopBy: end, regex: '= http\.NewRequest\w*\(.*(Method(Get|Post)|"(GET|POST)")' }
  read-or-handed-on:
    precedes:
      stopBy: end
      has:
        stopBy: end
        kind: identifier
        pattern: $RESPONSE
        not:
          { any: [{ regex: ^_$ }, { inside: { kind: selector_expression, regex: \.(Status\w*|Header)$ } }] }
  in-command:
    inside:
      {
        stopBy: end,
        kind: source_file,
        has: { kind: package_clause, regex: '\b(main|cmd|commands?)$|test(ing|utils?)?$|mock' },
      }
metadata:
  title: Close the body of every response
  blindSpots:
    - It sees only a `GET` or a `POST` that is made in the same block.
    - It leaves alone a body that is read, which frees the connection, and the packages of commands and of tests, which end soon after.
  equivalents: { golangci: bodyclose }
  resolve: { http: { module: net/http } }
  conforming:
    rule: { all: [{ matches: request }, { matches: read-or-handed-on }] }
  fixedIn:
    repo: fatedier/frp
    commit: 9ac8f2a047a5c4e4ec7e250efb34561eac0a8704
    path: client/health/health.go
