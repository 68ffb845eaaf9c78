id: header-after-status
language: go
severity: error
message: The headers were sent by $WRITER.WriteHeader above, so this one is lost. Set it first.
note: "`WriteHeader` sends the headers, and later changes to them never reach the client."
rule:
  all:
    - matches: sets-header
    - matches: after-status
    - not: { matches: trailer }
    - not: { matches: guessed-anyway }
utils:
  sets-header:
    kind: expression_statement
    has:
      has:
        field: function
        regex: \.Header\(\)\.(Set|Add|Del)$
        has: { field: operand, pattern: $WRITER.Header() }
  after-status:
    follows:
      stopBy: end
      kind: expression_statement
      has: { has: { field: function, regex: \.WriteHeader$, has: { field: operand, pattern: $WRITER } } }
  trailer:
    inside:
      { stopBy: end, regex: (?i)trailer, any: [{ kind: function_declaration }, { kind: method_declaration }] }
  guessed-anyway: { regex: '(?i)"Content-Type", "text/html' }
metadata:
  title: Set headers before `WriteHeader`
  blindSpots:
    - It sees only a `WriteHeader` in the same block, and leaves alone functions that speak of trailers.
    - It leaves alone the type `text/html`, which the server works out from the page.
  conforming:
    rule: { all: [{ matches: sets-header }, { not: { matches: after-status } }] }
  fixedIn:
    repo: gorilla/rpc
    commit: 374f1c3cb0c02ea0ad8219826cfd5b36044e0a4d
    path: server.go
