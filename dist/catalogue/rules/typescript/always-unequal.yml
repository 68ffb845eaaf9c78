id: always-unequal
language: typescript
severity: error
message: $VALUE always differs from one of the two, so this always holds. Use &&.
note: '`kind !== "a" || kind !== "b"` is true for every value.'
rule:
  all:
    - matches: either-unequal
    - matches: of-constants
utils:
  either-unequal:
    kind: binary_expression
    any:
      - pattern: $VALUE !== $FIRST || $VALUE !== $SECOND
      - pattern: $VALUE != $FIRST || $VALUE != $SECOND
    not: { has: { field: left, has: { field: left, regex: '\(\)|\+\+|--' } } }
  of-constants:
    all:
      - has: { field: left, matches: with-constant }
      - has: { field: right, matches: with-constant }
  with-constant:
    has: { field: right, regex: '^([''"\d]|null$|undefined$)' }
metadata:
  title: Join two `!==` tests of one value with `&&`
  blindSpots:
    - It sees only two comparisons with literals that stand side by side.
  fixedIn:
    repo: socketio/socket.io
    commit: 2a81b25a5bbd04d8546ffa16a16fa98648b7bb50
    path: lib/transports/websocket/hybi-07-12.js
