id: thread-sleep-in-async
language: rust
severity: error
message: This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.
note: "`thread::sleep` stops the executor's thread, and with it every task that shares it."
rule:
  all:
    - matches: call-in-async
    - matches: thread-sleep
    - not: { matches: in-test }
    - not: { matches: alone-on-its-runtime }
utils:
  call-in-async:
    kind: call_expression
    inside:
      any: [{ kind: async_block }, { has: { kind: function_modifiers, regex: async } }]
      stopBy: { any: [{ kind: function_item }, { kind: closure_expression }, { kind: async_block }] }
    not: { inside: { kind: await_expression } }
  thread-sleep:
    has: { field: function, regex: ^((::)?std::)?thread::sleep$ }
  in-test:
    {
      inside:
        { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } },
    }
  alone-on-its-runtime:
    inside:
      stopBy: end
      follows: { kind: attribute_item, regex: 'main\(.*current_thread' }
      not: { regex: spawn|select!|join }
metadata:
  title: Do not call `thread::sleep` in `async` code
  blindSpots:
    - It does not see a sleep in a plain function or closure that the `async` code calls.
    - It does not see code inside a macro.
    - It leaves alone a function that has a `current_thread` runtime to itself and starts no task.
  resolve: { thread: { module: std, name: thread } }
  conforming:
    rule:
      kind: await_expression
      has: { has: { field: function, regex: sleep, not: { kind: field_expression } } }
  fixedIn:
    repo: magnusmanske/mediawiki_rust
    commit: 1301ab21e9349ac68c589dd5e6cc8ab1095d1e79
    path: src/api.rs
