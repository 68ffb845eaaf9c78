id: async-promise-executor
language: typescript
severity: error
message: An error in this async executor leaves the promise pending. Await outside new Promise.
note: An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.
rule:
  all: [ { matches: new-promise }, { matches: unguarded-executor }, { not: { matches: own-promise } } ]
utils:
  new-promise: { kind: new_expression, has: { field: constructor, regex: ^Promise$ } }
  unguarded-executor:
    has:
      field: arguments
      has:
        nthChild: { position: 1, ofRule: { not: { kind: comment } } }
        any: [ { kind: arrow_function }, { kind: function_expression } ]
        all: [ { regex: ^((public|private|protected|static|override)\s+)*async\b }, { regex: async } ]
        has:
          any: [ { kind: await_expression }, { kind: throw_statement } ]
          not:
            has:
              kind: call_expression
              has: { field: function, all: [ { has: { field: property, regex: ^catch$ } } ] }
          stopBy:
            any:
              - any:
                  - { kind: arrow_function }
                  - { kind: function_expression }
                  - { kind: function_declaration }
                  - { kind: method_definition }
                  - { kind: generator_function }
                  - { kind: generator_function_declaration }
              - { kind: try_statement, has: { kind: catch_clause } }
  own-promise:
    inside:
      stopBy: end
      any:
        - has:
            any:
              - { kind: variable_declarator }
              - { kind: function_declaration }
              - { kind: class_declaration }
            has: { field: name, stopBy: end, regex: ^Promise$ }
            stopBy:
              not:
                any:
                  - { kind: export_statement }
                  - { kind: lexical_declaration }
                  - { kind: variable_declaration }
        - { has: { field: parameters, stopBy: end, regex: ^Promise$ } }
        - { has: { field: parameter, regex: ^Promise$ } }
        - { kind: for_in_statement, has: { field: left, stopBy: end, regex: ^Promise$ } }
        - has:
            kind: import_statement
            has: { kind: import_clause, has: { stopBy: end, regex: ^Promise$ } }
metadata:
  title: Give no `async` function to `new Promise`
  blindSpots:
    - It does not see an executor that is passed by name, and trusts a `catch` to call `reject`.
  equivalents: { eslint: no-async-promise-executor, biome: noAsyncPromiseExecutor }
  conforming:
    rule:
      all:
        - { kind: new_expression, has: { field: constructor, regex: ^Promise$ } }
        - not:
            has:
              field: arguments
              has:
                nthChild: { position: 1, ofRule: { not: { kind: comment } } }
                all:
                  - { regex: ^((public|private|protected|static|override)\s+)*async\b }
                  - { regex: async }
