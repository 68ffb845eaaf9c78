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
    - matches: shares-its-thread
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
  shares-its-thread:
    inside:
      stopBy: { any: [{ kind: function_item }, { kind: async_block }] }
      any:
        - has: { field: parameters, has: { kind: self_parameter } }
        - { kind: async_block, inside: { inside: { has: { field: function, regex: spawn(_local)?$ } } } }
metadata:
  title: Do not call `thread::sleep` in `async` code
  blindSpots:
    - It does not see a sleep in a plain function or closure that the `async` code calls.
    - It does not see code inside a macro.
    - It looks only in methods and spawned blocks, since a free function such as `main` often has its thread to itself.
  resolve: { thread: { module: std, name: thread } }
  conforming:
    rule:
      kind: await_expression
      has: { has: { field: function, regex: sleep, not: { kind: field_expression } } }
  fixedIn:
    repo: magnusmanske/mediawiki_rust
    commit: 1301ab21e9349ac68c589dd5e6cc8ab1095d1e79
    path: src/api.rs
