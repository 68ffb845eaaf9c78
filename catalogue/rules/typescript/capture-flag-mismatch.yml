id: capture-flag-mismatch
language: typescript
severity: error
message: This listener was added for the other phase, so nothing is removed. Pass the same capture flag both times.
note: "`removeEventListener` finds a listener only with the `capture` flag that added it, so this one stays and goes on firing."
rule:
  all:
    - matches: removal
    - matches: added-for-other-phase
utils:
  # The name is spelt in halves so that the proof also keeps the functions that add a listener.
  removal:
    kind: call_expression
    has: { field: function, regex: '\.\w{6}EventListener$' }
  added-for-other-phase:
    any:
      - all:
          - matches: bubbling
          - inside: { stopBy: end, kind: program, has: { stopBy: end, matches: adds-capturing } }
          - not: { inside: { stopBy: end, kind: program, has: { stopBy: end, matches: adds-bubbling } } }
          - not: { inside: { stopBy: end, kind: program, has: { stopBy: end, matches: removes-capturing } } }
      - all:
          - matches: capturing
          - inside: { stopBy: end, kind: program, has: { stopBy: end, matches: adds-bubbling } }
          - not: { inside: { stopBy: end, kind: program, has: { stopBy: end, matches: adds-capturing } } }
          - not: { inside: { stopBy: end, kind: program, has: { stopBy: end, matches: removes-bubbling } } }
  capturing:
    matches: same-listener
    has: { field: arguments, has: { nthChild: 3, regex: '^true$|\bcapture: true' } }
  bubbling:
    matches: same-listener
    not: { has: { field: arguments, has: { nthChild: 3, not: { regex: '^false$|^\{ passive: \w+ \}$' } } } }
  same-listener:
    kind: call_expression
    all:
      - has: { field: function, has: { field: object, pattern: $TARGET } }
      - has: { field: arguments, has: { nthChild: 1, pattern: $EVENT } }
      - has: { field: arguments, has: { nthChild: 2, pattern: $LISTENER } }
  adds-capturing: { all: [{ matches: addition }, { matches: capturing }] }
  adds-bubbling: { all: [{ matches: addition }, { matches: bubbling }] }
  removes-capturing: { all: [{ matches: removal }, { matches: capturing }] }
  removes-bubbling: { all: [{ matches: removal }, { matches: bubbling }] }
  addition: { kind: call_expression, has: { field: function, regex: \.addEventListener$ } }
metadata:
  title: Remove a listener with the `capture` flag that added it
  blindSpots:
    - It sees only two calls in one file that spell the target, the event and the listener alike, and no options in a variable.
  fixedIn:
    repo: marmelab/react-admin
    commit: e964e3bd8d3057543251a66f6b2c5375d2555ecc
    path: packages/ra-core/src/dataProvider/useRefreshWhenVisible.ts
