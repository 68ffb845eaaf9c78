id: splice-without-count
language: typescript
severity: error
message: Without a count, splice also removes every item after this one. Pass 1.
note: "`splice(index)` cuts off the rest of the list, so removing one item loses all that were added after it."
rule:
  all:
    - matches: splice-of-found-item
    - matches: result-unused
utils:
  splice-of-found-item:
    any:
      - pattern: $LIST.splice($LIST.indexOf($$$))
      - pattern: $LIST.splice($INDEX)
        inside:
          stopBy: { matches: function }
          follows:
            stopBy: end
            has:
              kind: variable_declarator
              all:
                - has: { field: name, pattern: $INDEX }
                - has: { field: value, pattern: $LIST.indexOf($_) }
    has: { field: arguments, not: { has: { nthChild: 2 } } }
    not: { regex: '\)\.splice|indexOf\([''"]' }
  result-unused:
    inside: { any: [{ kind: expression_statement }, { kind: arrow_function }] }
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Give `splice` a count when it removes one item
  blindSpots:
    - It sees only an index from `indexOf` on the same list, and leaves alone a cut at a literal and a list that a call returns.
  fixedIn:
    repo: expo/match-media
    commit: a2fa07263475a99f1981e8113419db7a272ffe2f
    path: src/polyfill.native.ts
