id: index-as-condition
language: typescript
severity: error
message: This index is -1, which is true, when nothing is found. Use includes or some, or compare it with -1.
note: As a condition, an index is true for a missing item and false for the first one.
rule:
  all:
    - matches: index
    - matches: condition
utils:
  index: { kind: call_expression, has: { field: function, regex: \.(indexOf|findIndex)$ } }
  condition:
    inside:
      kind: if_statement
      stopBy:
        not:
          any:
            - kind: parenthesized_expression
            - { kind: binary_expression, has: { field: operator, regex: '^(&&|\|\|)$' } }
metadata:
  title: Do not take an index for a truth value
  blindSpots:
    - It sees only the condition of an `if`, and leaves `!text.indexOf(prefix)` alone.
  fixedIn:
    repo: webpack/webpack
    commit: b34ed237cf374d534b8ee6113ff2395778436559
    path: lib/wasm/WasmFinalizeExportsPlugin.js
