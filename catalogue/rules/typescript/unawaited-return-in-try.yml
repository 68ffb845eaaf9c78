id: unawaited-return-in-try
language: typescript
severity: error
message: Write return await here, or catch and finally will not wait for $NAME.
note: A promise that is returned without `await` settles after the `try` has ended, so `catch` misses its error and `finally` runs too early.
rule:
  all:
    - { matches: return-in-try }
    - any:
        - { all: [ { matches: returns-call }, { matches: of-async-function } ] }
        - { all: [ { matches: returns-own-method }, { matches: of-async-method } ] }
utils:
  return-in-try:
    kind: return_statement
    all:
      - { inside: { kind: try_statement, regex: ^try, field: body, stopBy: { matches: function } } }
      - inside:
          matches: function
          all: [ { regex: ^((public|private|protected|static|override)\s+)*async\b }, { regex: async } ]
          stopBy: { matches: function }
  function:
    any:
      - { kind: arrow_function }
      - { kind: function_expression }
      - { kind: function_declaration }
      - { kind: method_definition }
      - { kind: generator_function }
      - { kind: generator_function_declaration }
  returns-call:
    has: { kind: call_expression, has: { field: function, kind: identifier, pattern: $NAME } }
  of-async-function:
    all:
      - { inside: { stopBy: end, matches: declares-async } }
      - not:
          inside:
            stopBy: end
            all:
              - any:
                  - has:
                      any:
                        - { kind: variable_declarator }
                        - { kind: function_declaration }
                        - { kind: class_declaration }
                      has: { field: name, stopBy: end, pattern: $NAME }
                      stopBy:
                        not:
                          any:
                            - { kind: export_statement }
                            - { kind: lexical_declaration }
                            - { kind: variable_declaration }
                  - { has: { field: parameters, stopBy: end, pattern: $NAME } }
                  - { has: { field: parameter, pattern: $NAME } }
                  - { kind: for_in_statement, has: { field: left, stopBy: end, pattern: $NAME } }
                  - has:
                      kind: import_statement
                      has: { kind: import_clause, has: { stopBy: end, pattern: $NAME } }
              - { not: { matches: declares-async } }
  declares-async:
    has:
      all:
        - { has: { field: name, pattern: $NAME } }
        - { any: [ { matches: async }, { has: { field: value, matches: async } } ] }
      stopBy:
        not:
          any:
            - { kind: export_statement }
            - { kind: lexical_declaration }
            - { kind: variable_declaration }
  async:
    matches: function
    all: [ { regex: ^((public|private|protected|static|override)\s+)*async\b }, { regex: async } ]
    not: { regex: '^[\w\s]*\*' }
  returns-own-method:
    has:
      kind: call_expression
      has:
        field: function
        all: [ { has: { field: object, kind: this } }, { has: { field: property, pattern: $NAME } } ]
  of-async-method:
    inside:
      kind: class_body
      has: { matches: async, has: { field: name, pattern: $NAME } }
      stopBy: { kind: class_body }
metadata:
  title: Await a promise that is returned from inside `try`
  blindSpots:
    - It knows only the `async` functions and methods that the same file declares.
  equivalents: { eslint: '@typescript-eslint/return-await' }
  conforming: { rule: { all: [ { has: { kind: await_expression } }, { matches: return-in-try } ] } }
