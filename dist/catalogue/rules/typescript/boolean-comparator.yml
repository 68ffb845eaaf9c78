id: boolean-comparator
language: typescript
severity: error
message: This comparator is never negative. Return a - b, or a.localeCompare(b).
note: A comparator that never returns a negative number gives an order that differs between engines, and in V8 sorts nothing.
rule:
  all:
    - matches: sort
    - matches: never-negative-comparator
utils:
  sort: { kind: call_expression, has: { field: function, regex: \.(sort|toSorted)$ } }
  never-negative-comparator:
    has:
      field: arguments
      has:
        nthChild: { position: 1, ofRule: { not: { kind: comment } } }
        any: [{ kind: arrow_function }, { kind: function_expression }]
        all:
          - has: { field: parameters, has: { nthChild: 2 } }
          - has:
              field: body
              any:
                - matches: result
                - kind: statement_block
                  has: { kind: return_statement, nthChild: 1, has: { matches: result } }
  result:
    any:
      - matches: never-negative
      - { kind: parenthesized_expression, has: { matches: never-negative } }
  never-negative:
    any:
      - matches: comparison
      - kind: ternary_expression
        all:
          - has: { field: consequence, regex: ^(0|1)$ }
          - has: { field: alternative, regex: ^(0|1)$ }
  comparison: { kind: binary_expression, has: { field: operator, regex: ^(<|>|<=|>=)$ } }
metadata:
  title: Return a signed number from a `sort` comparator
  blindSpots:
    - It sees only an inline comparator that consists of one comparison.
  conforming:
    rule:
      all:
        - { kind: call_expression, has: { field: function, regex: \.(sort|toSorted)$ } }
        - has:
            field: arguments
            has:
              nthChild: { position: 1, ofRule: { not: { kind: comment } } }
              any: [{ kind: arrow_function }, { kind: function_expression }]
              regex: -|localeCompare
  fixedIn:
    repo: NodeBB/NodeBB
    commit: 8775e7e652a5f239d3fd90dc456e33284d65855b
    path: src/topics/tags.js
