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
    - any: [{ matches: placeholder }, { matches: parameter-unused }]
    - not: { matches: after-context-ended }
    - not: { matches: own-lifetime }
    - not: { matches: cleaning-up }
    - not: { matches: explained }
    - not: { matches: only-measures }
    - not: { matches: helps-tests }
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
  passed-on: { inside: { kind: argument_list } }
  after-context-ended:
    inside:
      follows:
        stopBy: end
        has: { stopBy: end, any: [{ pattern: $CTX.Done() }, { pattern: $CTX.Err() }] }
      stopBy: { inside: { matches: takes-context } }
  own-lifetime:
    inside:
      kind: call_expression
      has:
        field: function
        regex: (^|\.)(With|[nN]ew|Listen|Serve|Start)\w*$|(Config|Client|Source|Logger)$|(Abort|Cancel|Close|Delete|Kill|Release|Remove|Revoke|Rollback|Shutdown|Stop|Unlock)\w*$
        not: { regex: Request }
      stopBy: { matches: takes-context }
  cleaning-up:
    inside:
      stopBy: end
      has: { field: name, regex: (?i)^(abort|cancel|cleanup|close|rollback|shutdown|stop) }
  explained:
    inside:
      stopBy: { matches: takes-context }
      follows: { kind: comment, regex: (?i)context|ctx|cancel|background }
  placeholder: { regex: TODO }
  parameter-unused:
    inside:
      stopBy: end
      matches: takes-context
      not: { has: { field: body, has: { stopBy: end, kind: identifier, pattern: $CTX } } }
  only-measures:
    inside:
      {
        inside:
          {
            has:
              { field: function, regex: (?i)metric|monitor|stats|telemetry|\.Record$|\blog(ger)?\.|\bslog\. },
          },
      }
  helps-tests:
    inside: { stopBy: end, kind: source_file, has: { kind: import_declaration, regex: '"testing"' } }
metadata:
  title: Pass on the context that a function was given
  blindSpots:
    - It sees only a context that is a parameter, not one in a field or a request.
    - "It leaves alone what may have to outlive the caller: goroutines, deferred calls, closures that are returned or kept, constructors, listeners, logs, metrics, derived contexts such as `WithTimeout`, and code that cleans up."
    - It takes `context.Background()` as meant where the function also uses its own context.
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
  fixedIn:
    repo: restic/restic
    commit: 1695c8ed55a220e960a8a27c36ede3b33d9d31f3
    path: internal/backend/b2/b2.go
