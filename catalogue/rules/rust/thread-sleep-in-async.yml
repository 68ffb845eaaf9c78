id: thread-sleep-in-async
language: rust
severity: error
message: This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.
note: "`thread::sleep` stops the executor's thread, and with it every task that shares it."
rule:
  all: [ { matches: call-in-async }, { matches: thread-sleep } ]
utils:
  call-in-async:
    kind: call_expression
    inside:
      any: [ { kind: async_block }, { has: { kind: function_modifiers, regex: async } } ]
      stopBy: { any: [ { kind: function_item }, { kind: closure_expression }, { kind: async_block } ] }
    not: { inside: { kind: await_expression } }
  thread-sleep:
    has:
      field: function
      any:
        - all:
            - { has: { field: name, regex: ^sleep$ } }
            - { has: { field: path, regex: ^(thread|std::thread|::std::thread)$ } }
        - all:
            - { has: { field: name, regex: ^sleep$ } }
            - { has: { field: path, pattern: $NAME } }
            - inside:
                stopBy: end
                has:
                  kind: use_declaration
                  has:
                    stopBy: end
                    kind: use_as_clause
                    all:
                      - { has: { field: path, regex: (^|::)thread$ } }
                      - { has: { field: alias, pattern: $NAME } }
        - all:
            - { regex: ^sleep$ }
            - inside:
                stopBy: end
                has: { kind: use_declaration, regex: '\bthread::(\{[^}]*)?\bsleep\s*[,;}]' }
        - kind: identifier
          pattern: $NAME
          inside:
            stopBy: end
            has:
              kind: use_declaration
              all:
                - { regex: sleep }
                - { regex: thread }
                - has:
                    stopBy: end
                    kind: use_as_clause
                    all:
                      - { has: { field: path, regex: (^|::)sleep$ } }
                      - { has: { field: alias, pattern: $NAME } }
metadata:
  title: Do not call `thread::sleep` in `async` code
  blindSpots:
    - It does not see a sleep in a plain function or closure that the `async` code calls.
    - It does not see code inside a macro.
  conforming:
    rule:
      kind: await_expression
      has: { has: { field: function, regex: sleep, not: { kind: field_expression } } }
