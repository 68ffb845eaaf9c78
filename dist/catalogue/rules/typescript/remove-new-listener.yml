id: remove-new-listener
language: typescript
severity: error
message: This function was never added, so nothing is removed. Keep the listener in a variable and pass it both times.
note: An inline function or a `bind` call makes a new function, so nothing is removed and the old listener leaks.
rule:
  all:
    - matches: removal
    - matches: of-new-function
    - not: { matches: then-destroyed }
utils:
  removal:
    kind: call_expression
    any:
      - has: { field: function, regex: \.(removeEventListener|removeListener)$ }
      - all:
          - has: { field: function, regex: \.off$ }
          - has: { field: arguments, has: { nthChild: 1, kind: string } }
  of-new-function:
    has:
      field: arguments
      has:
        nthChild: { position: 2, ofRule: { not: { kind: comment } } }
        any:
          - { any: [{ kind: arrow_function }, { kind: function_expression }], not: { regex: '\{\s*\}$' } }
          - { kind: call_expression, has: { field: function, regex: \.bind$ } }
  then-destroyed:
    has: { field: function, has: { field: object, pattern: $EMITTER } }
    inside:
      precedes:
        stopBy: end
        has:
          regex: \.(destroy|dispose|removeAllListeners)\(\)$
          has: { field: function, has: { field: object, pattern: $EMITTER } }
metadata:
  title: Remove a listener with the function that was added
  blindSpots:
    - It does not see a new function that comes from another call, such as `debounce(f)`.
    - It leaves alone an emitter that the same block goes on to destroy, since its listeners go with it.
  equivalents: { eslint: unicorn/no-invalid-remove-event-listener }
  conforming:
    rule:
      all:
        - kind: call_expression
          has: { field: function, regex: \.(removeEventListener|removeListener|off)$ }
        - has:
            field: arguments
            has:
              nthChild: { position: 2, ofRule: { not: { kind: comment } } }
              any: [{ kind: identifier }, { kind: member_expression }]
  fixedIn:
    repo: testem/testem
    commit: c47cbfc17d617935826230a4793ef783cb329e1a
    path: lib/process-ctl.js
