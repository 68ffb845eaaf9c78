id: async-promise-executor
language: typescript
severity: error
message: An error in this async executor leaves the promise pending. Await outside new Promise.
note: An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.
rule:
  all:
    - matches: new-promise
    - matches: unguarded-executor
utils:
  new-promise: { kind: new_expression, has: { field: constructor, regex: ^Promise$ } }
  unguarded-executor:
    has:
      field: arguments
      has:
        matches: function
        regex: ^async\b
        any:
          - has: { matches: likely-to-fail, stopBy: { matches: guard } }
          - has: { matches: awaits-its-result, stopBy: { matches: guard } }
            not: { has: { field: body, regex: \breject\b } }
  guard:
    any: [{ matches: function }, { kind: try_statement, has: { kind: catch_clause } }]
  likely-to-fail:
    any:
      - kind: throw_statement
      - { kind: for_in_statement, regex: ^for await }
      - kind: await_expression
        regex: ^await (fetch\(|axios\b|fs[\w.]*\.(read|write|mkdir|copy|rename)|\w+\.json\(\))
        not: { has: { matches: cannot-fail } }
  awaits-its-result:
    kind: await_expression
    inside:
      any:
        - { kind: arguments, follows: { regex: ^resolve$ } }
        - { kind: variable_declarator, inside: { precedes: { regex: '^(return )?resolve\(' } } }
    not: { has: { matches: cannot-fail } }
  cannot-fail:
    any:
      - regex: ^new Promise\(\(?\w+\)? => setTimeout
      - has: { field: function, regex: '\.catch$|(^|\.)(sleep|delay|try[A-Z]\w*)$' }
      - all:
          - has: { field: function, kind: identifier, pattern: $CALLEE }
          - inside:
              stopBy: end
              kind: program
              has:
                stopBy: end
                any: [{ kind: variable_declarator }, { kind: function_declaration }]
                regex: \bcatch\b
                has: { field: name, pattern: $CALLEE }
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Give no `async` function to `new Promise`
  blindSpots:
    - It does not see an executor that is passed by name, and trusts a `catch` to call `reject`.
    - It trusts a pause, and a function of the same file that has a `catch`, not to fail.
    - It reports only a `throw`, a `for await`, a request, work on files, and the awaited result of an executor that never rejects.
  equivalents: { eslint: no-async-promise-executor, biome: noAsyncPromiseExecutor }
  resolve: { Promise: {} }
  conforming:
    rule: { matches: new-promise, not: { has: { field: arguments, has: { regex: ^async\b } } } }
  fixedIn:
    repo: sveltejs/kit
    commit: b684e88f8bc2a11b511d57330468f8eaceb7d359
    path: packages/kit/src/runtime/client/client.js
