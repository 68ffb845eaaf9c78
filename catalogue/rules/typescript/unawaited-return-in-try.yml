id: unawaited-return-in-try
language: typescript
severity: error
message: Write return await here, or catch and finally will not wait for $NAME.
note: A promise that is returned without `await` settles after the `try` has ended, so `catch` misses its error and `finally` runs too early.
rule:
  all:
    - matches: return-in-try
    - any:
        - all: [{ matches: returns-call }, { matches: of-async-function }]
        - all: [{ matches: returns-own-method }, { matches: of-async-method }]
    - not: { matches: retries-itself }
    - not: { matches: also-the-fallback }
    - not: { matches: only-thrown-again }
    - not: { matches: catches-its-own }
utils:
  return-in-try:
    kind: return_statement
    all:
      - inside: { matches: guarded-block, stopBy: { matches: function } }
      - inside: { matches: async, stopBy: { matches: function } }
  guarded-block:
    any:
      - kind: statement_block
        follows: { regex: ^try$ }
        precedes: { stopBy: end, any: [{ kind: catch_clause }, { matches: releasing-finally }] }
      - { kind: catch_clause, precedes: { stopBy: end, matches: releasing-finally } }
  releasing-finally:
    kind: finally_clause
    regex: (?i)close|release|dispose|destroy|disconnect|unlock|unlink|delete|clean|stop|\.end\(|\brm|false
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
  async: { matches: function, regex: ^(\w+\s+)*async\b, not: { regex: '^[\w\s]*\*' } }
  returns-call:
    has: { kind: call_expression, has: { field: function, kind: identifier, pattern: $NAME } }
  of-async-function:
    all:
      - inside: { stopBy: end, matches: declares-async }
      - not:
          inside: { stopBy: end, all: [{ matches: binds-name }, { not: { matches: declares-async } }] }
  declares-async:
    has:
      all:
        - has: { field: name, pattern: $NAME }
        - any: [{ matches: async }, { has: { field: value, matches: async } }]
      stopBy: { not: { matches: declaration } }
  declaration:
    any: [{ kind: export_statement }, { kind: lexical_declaration }, { kind: variable_declaration }]
  binds-name:
    any:
      - has:
          any: [{ kind: variable_declarator }, { kind: function_declaration }]
          has: { field: name, stopBy: end, pattern: $NAME }
          stopBy: { not: { matches: declaration } }
      - has: { field: parameters, stopBy: end, pattern: $NAME }
      - has: { field: parameter, pattern: $NAME }
      - { kind: for_in_statement, has: { field: left, stopBy: end, pattern: $NAME } }
  returns-own-method:
    has: { pattern: this.$NAME($$$) }
  of-async-method:
    inside:
      kind: class_body
      has: { matches: async, has: { field: name, pattern: $NAME } }
      stopBy: { kind: class_body }
  retries-itself:
    inside:
      stopBy: end
      matches: async
      any:
        - has: { field: name, pattern: $NAME }
        - inside: { has: { field: name, pattern: $NAME } }
  also-the-fallback:
    inside:
      stopBy: { matches: function }
      kind: try_statement
      field: body
      has: { field: handler, has: { stopBy: end, pattern: return $NAME($$$) } }
      not: { has: { kind: finally_clause } }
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
  catches-its-own:
    not: { inside: { stopBy: { matches: function }, has: { kind: finally_clause } } }
    inside:
      stopBy: end
      has:
        all:
          - has: { field: name, pattern: $NAME }
          - regex: '(\bcatch\b[^{}]*\{([^{}]|\{[^{}]*\})*\}|\.catch\(.*\);?)\s*\}$'
        stopBy: { not: { matches: declaration } }
metadata:
  title: Await a promise that is returned from inside `try`
  blindSpots:
    - It knows only the `async` functions and methods that the same file declares.
    - It leaves alone a function that calls itself, since the inner call has the same `catch` and `finally`.
    - It heeds a `finally` only if that closes, releases or resets something.
    - It trusts a function that the `catch` returns too not to fail.
    - Without a `finally`, it leaves alone a `catch` that only throws the error again, and a function that ends in a `catch` of its own.
  equivalents: { eslint: "@typescript-eslint/return-await" }
  conforming: { rule: { all: [{ has: { kind: await_expression } }, { matches: return-in-try }] } }
  fixedIn:
    repo: withastro/astro
    commit: 8986d33bfcdf000d8b9867829c8a6d868712061c
    path: packages/astro/src/core/ssr/index.ts
