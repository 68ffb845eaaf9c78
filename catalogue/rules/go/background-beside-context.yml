id: background-beside-context
language: go
severity: error
message: Pass $CTX. For work that must outlive it, use context.WithoutCancel($CTX).
note: A call that gets `context.Background()` in place of the caller's context ignores its cancellation and deadline.
rule:
  all:
    - matches: new-context
    - matches: context-in-scope
    - matches: passed-on
    - not: { matches: after-context-ended }
    - not: { matches: own-lifetime }
    - not: { matches: cleaning-up }
utils:
  new-context: { kind: call_expression, has: { field: function, regex: ^context\.(Background|TODO)$ } }
  context-in-scope:
    inside: { matches: takes-context, stopBy: { matches: runs-later } }
  takes-context:
    has:
      field: parameters
      has:
        all:
          - has: { field: type, regex: ^context\.Context$ }
          - has: { field: name, kind: identifier, pattern: $CTX, not: { regex: ^_$ } }
  runs-later:
    any:
      - kind: go_statement
      - kind: defer_statement
      - kind: func_literal
        not: { inside: { any: [{ kind: argument_list }, { kind: call_expression }] } }
  passed-on:
    any:
      - inside: { kind: argument_list }
      - inside:
          inside:
            kind: short_var_declaration
            has: { field: left, has: { kind: identifier, pattern: $CTX } }
  after-context-ended:
    inside:
      follows:
        stopBy: end
        has: { stopBy: end, any: [{ pattern: $CTX.Done() }, { pattern: $CTX.Err() }] }
      stopBy: { inside: { matches: takes-context } }
  own-lifetime:
    inside:
      kind: call_expression
      has: { field: function, regex: '(^|\.)(WithCancel|[nN]ew)\w*$', not: { regex: Request } }
      stopBy: { matches: takes-context }
  cleaning-up:
    inside:
      stopBy: end
      has: { field: name, regex: (?i)^(abort|cancel|cleanup|close|rollback|shutdown|stop) }
metadata:
  title: Pass on the context that a function was given
  blindSpots:
    - It sees only a context that is a parameter, not one in a field or a request.
    - "It leaves alone what may have to outlive the caller: goroutines, deferred calls, closures that are returned or kept, constructors, `WithCancel` and functions that clean up."
  equivalents: { golangci: contextcheck }
  resolve: { context: { module: context } }
  conforming:
    rule:
      all:
        - kind: identifier
          nthChild: 1
          inside: { kind: argument_list }
          regex: "[cC]tx$"
          pattern: $CTX
        - matches: context-in-scope
