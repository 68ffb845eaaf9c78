id: unawaited-body-in-try
language: typescript
severity: error
message: Write return await here, or catch will miss a body that cannot be read.
note: A promise that is returned without `await` fails after the `try` has ended, so bad JSON escapes the `catch`.
rule:
  all:
    - matches: reads-body
    - matches: returned
    - matches: in-try-with-fetch
    - not: { matches: only-thrown-again }
utils:
  reads-body:
    kind: call_expression
    regex: ^\w+\.(json|text|arrayBuffer|blob|formData)\(\)$
    has: { field: function, has: { field: object, pattern: $RESPONSE } }
  returned:
    inside:
      any:
        - kind: return_statement
        - { regex: '^[\w.]+\(\) as ', inside: { kind: return_statement } }
        - kind: variable_declarator
          has: { field: name, pattern: $BODY }
          inside: { precedes: { kind: return_statement, has: { pattern: $BODY } } }
  in-try-with-fetch:
    inside:
      stopBy: { matches: function }
      kind: statement_block
      follows: { regex: ^try$ }
      precedes: { kind: catch_clause }
      has:
        has:
          kind: variable_declarator
          all:
            - has: { field: name, pattern: $RESPONSE }
            - has: { field: value, regex: '^await [\w.]*(fetch|Fetch)' }
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
  only-thrown-again:
    inside:
      stopBy: { matches: function }
      kind: try_statement
      has:
        {
          field: handler,
          has: { field: body, regex: '^\{\s*throw (\w+|new Error\(\w+(\.message)?\));?\s*\}$' },
        }
      not: { has: { kind: finally_clause } }
metadata:
  title: Await a response's body inside `try`
  blindSpots:
    - It sees only a response that the same `try` got from `fetch`.
    - It leaves alone a `catch` that only throws the error again.
  equivalents: { eslint: "@typescript-eslint/return-await" }
  fixedIn:
    repo: HausDAO/daohaus-app
    commit: bbc22b7f67bfdc0bbcdea141b59b5c04bd5cbd4a
    path: src/utils/3box.js
