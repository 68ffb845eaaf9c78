id: map-parse-int
language: typescript
severity: error
message: map passes the index as the radix. Write (text) => $PARSE(text, 10).
note: '`map` passes each index as the radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.'
rule:
  all: [ { matches: parse-int }, { matches: callback-of-map }, { not: { matches: own-parse-int } } ]
fix: (text) => $PARSE(text, 10)
utils:
  parse-int: { any: [ { pattern: parseInt }, { pattern: Number.parseInt } ], pattern: $PARSE }
  callback-of-map:
    inside:
      kind: arguments
      inside:
        kind: call_expression
        has: { field: function, all: [ { has: { field: property, regex: ^(map|flatMap)$ } } ] }
  own-parse-int:
    kind: identifier
    inside:
      stopBy: end
      any:
        - has:
            any:
              - { kind: variable_declarator }
              - { kind: function_declaration }
              - { kind: class_declaration }
            has: { field: name, stopBy: end, regex: ^parseInt$ }
            stopBy:
              not:
                any:
                  - { kind: export_statement }
                  - { kind: lexical_declaration }
                  - { kind: variable_declaration }
        - { has: { field: parameters, stopBy: end, regex: ^parseInt$ } }
        - { has: { field: parameter, regex: ^parseInt$ } }
        - { kind: for_in_statement, has: { field: left, stopBy: end, regex: ^parseInt$ } }
        - has:
            kind: import_statement
            has: { kind: import_clause, has: { stopBy: end, regex: ^parseInt$ } }
metadata:
  title: Do not pass `parseInt` straight to `map`
  blindSpots:
    - It does not see `parseInt` under another name.
  equivalents: { eslint: unicorn/no-array-callback-reference }
