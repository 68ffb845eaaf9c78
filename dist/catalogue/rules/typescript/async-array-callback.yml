id: async-array-callback
language: typescript
severity: error
message: This method does not wait for an async callback. Use for…of, or await Promise.all over map.
note: "Array methods do not wait for a promise: `forEach` returns before the work is done and loses its errors, and `filter` takes every promise for true."
rule:
  any:
    - matches: unawaited-loop
    - matches: promise-as-condition
utils:
  unawaited-loop:
    kind: call_expression
    all:
      - has: { field: function, regex: \.forEach$ }
      - has:
          field: arguments
          has:
            matches: async-callback
            not: { regex: '[^.\w]set[A-Z]\w*\(\(?\w+\)? =>' }
            has:
              kind: await_expression
              not: { has: { has: { field: function, regex: \.catch$ } } }
              stopBy: { any: [{ matches: function }, { kind: try_statement }] }
      - not: { matches: nothing-depends-on-it }
  nothing-depends-on-it:
    inside:
      kind: expression_statement
      not:
        precedes:
          stopBy: end
          regex: ^(await |return [^;]|res(ponse)?\.|console\.log|(resolve|callback|cb|done|next)\()
  async-callback:
    nthChild: { position: 1, ofRule: { not: { kind: comment } } }
    any: [{ kind: arrow_function }, { kind: function_expression }]
    regex: ^async\b
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
  promise-as-condition:
    kind: call_expression
    all:
      - has: { field: function, regex: \.(filter|some|every|find|findIndex|findLast|findLastIndex)$ }
      - has: { field: arguments, has: { matches: async-callback } }
      - not:
          inside:
            any: [{ kind: await_expression }, { kind: member_expression, regex: \.(toArray|pipe|then)$ }]
metadata:
  title: Give no `async` callback to `forEach`, `filter` and their kin
  blindSpots:
    - It does not see a callback that is passed by name.
    - It takes a `forEach` to start work on purpose, unless it is awaited, or an `await` or a result follows it.
    - It leaves alone a callback that catches its errors, or that merges its own result into React's state.
    - It cannot tell an array from a stream or a cursor whose method of the same name does wait.
  equivalents: { eslint: "@typescript-eslint/no-misused-promises", biome: noMisusedPromises }
  conforming:
    rule:
      any:
        - kind: call_expression
          all:
            - has: { field: function, regex: \.map$ }
            - has: { field: arguments, has: { matches: async-callback } }
        - { kind: for_in_statement, has: { field: body, stopBy: end, kind: await_expression } }
  fixedIn:
    repo: NodeBB/NodeBB
    commit: f736f0b382c536a3e42f1ca0681dab0c2a7b34af
    path: src/socket.io/groups.js
