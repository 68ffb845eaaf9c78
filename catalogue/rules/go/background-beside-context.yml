id: background-beside-context
language: go
severity: error
message: Pass $CTX. For work that must outlive it, use $PKG.WithoutCancel($CTX).
note: A call that gets `context.Background()` in place of the caller's context ignores its cancellation and deadline.
rule:
  all:
    - { matches: new-context }
    - { matches: context-in-scope }
    - { matches: passed-on }
    - { not: { matches: after-context-ended } }
    - { not: { matches: own-lifetime } }
    - { not: { matches: cleaning-up } }
utils:
  new-context:
    kind: call_expression
    has:
      field: function
      all:
        - { has: { field: field, regex: ^(Background|TODO)$ } }
        - { has: { field: operand, pattern: $PKG, matches: package } }
  package: { all: [ { matches: named-context }, { not: { matches: shadowed } } ] }
  named-context:
    any:
      - regex: ^context$
        not:
          inside:
            stopBy: end
            kind: source_file
            has:
              kind: import_declaration
              has:
                stopBy: end
                kind: import_spec
                regex: ^(context\s|".*/context"$)
                not: { has: { field: path, regex: ^"context"$ } }
      - inside:
          stopBy: end
          kind: source_file
          has:
            kind: import_declaration
            has:
              stopBy: end
              kind: import_spec
              all:
                - { has: { field: path, regex: ^"context"$ } }
                - { has: { field: name, pattern: $PKG } }
  shadowed:
    inside:
      stopBy: end
      follows:
        stopBy: end
        any:
          - any: [ { kind: short_var_declaration }, { kind: range_clause } ]
            has: { field: left, has: { kind: identifier, pattern: $PKG } }
          - any: [ { kind: var_declaration }, { kind: parameter_list } ]
            has: { has: { kind: identifier, pattern: $PKG } }
  context-in-scope:
    inside:
      matches: takes-context
      stopBy: { any: [ { kind: go_statement }, { kind: defer_statement } ] }
  takes-context:
    any: [ { kind: function_declaration }, { kind: method_declaration }, { kind: func_literal } ]
    has:
      field: parameters
      has:
        all:
          - has:
              field: type
              all:
                - { has: { field: name, regex: ^Context$ } }
                - { has: { field: package, pattern: $PKG, matches: package } }
          - { has: { field: name, kind: identifier, pattern: $CTX, not: { regex: ^_$ } } }
  passed-on:
    any:
      - { inside: { kind: argument_list } }
      - inside:
          inside:
            kind: short_var_declaration
            has: { field: left, has: { kind: identifier, pattern: $CTX } }
  after-context-ended:
    inside:
      follows:
        stopBy: end
        has:
          stopBy: end
          any:
            - { pattern: { context: 'func _() { _ = $CTX.Done() }', selector: call_expression } }
            - { pattern: { context: 'func _() { _ = $CTX.Err() }', selector: call_expression } }
      stopBy: { inside: { matches: takes-context } }
  own-lifetime:
    inside:
      kind: call_expression
      has: { field: function, regex: '(^|\.)(WithCancel|[nN]ew)\w*$', not: { regex: Request } }
      stopBy: { matches: takes-context }
  cleaning-up:
    inside:
      stopBy: end
      any: [ { kind: function_declaration }, { kind: method_declaration }, { kind: func_literal } ]
      has: { field: name, regex: (?i)^(abort|cancel|cleanup|close|rollback|shutdown|stop) }
metadata:
  title: Pass on the context that a function was given
  blindSpots:
    - It sees only a context that is a parameter, not one in a field or a request.
    - 'It leaves alone what may have to outlive the caller: goroutines, deferred calls, constructors, `WithCancel` and functions that clean up.'
  equivalents: { golangci: contextcheck }
  conforming:
    rule:
      all:
        - kind: identifier
          nthChild: 1
          inside: { kind: argument_list }
          regex: '[cC]tx$'
          pattern: $CTX
        - { matches: context-in-scope }
