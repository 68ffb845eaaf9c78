id: time-sleep-in-async
language: python
severity: error
message: This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.
note: '`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps.'
rule:
  all: [ { matches: call-in-async }, { matches: time-sleep } ]
utils:
  call-in-async:
    kind: call
    inside:
      kind: function_definition
      regex: ^async
      stopBy: { any: [ { kind: function_definition }, { kind: lambda } ] }
  time-sleep:
    kind: call
    all:
      - any:
          - all:
              - kind: call
                has:
                  field: function
                  all:
                    - { has: { field: attribute, regex: ^sleep$ } }
                    - { has: { field: object, kind: identifier, pattern: $NAME } }
              - inside:
                  stopBy: end
                  has:
                    kind: import_statement
                    has:
                      any:
                        - { kind: dotted_name, regex: ^time$, has: { kind: identifier, pattern: $NAME } }
                        - kind: aliased_import
                          all:
                            - { has: { field: name, regex: ^time$ } }
                            - { has: { field: alias, kind: identifier, pattern: $NAME } }
                    stopBy:
                      not: { any: [ { kind: try_statement }, { kind: if_statement }, { kind: block } ] }
          - all:
              - { has: { field: function, kind: identifier, pattern: $NAME } }
              - inside:
                  stopBy: end
                  has:
                    kind: import_from_statement
                    all:
                      - { has: { field: module_name, regex: ^time$ } }
                      - has:
                          any:
                            - kind: dotted_name
                              regex: ^sleep$
                              has: { kind: identifier, pattern: $NAME }
                            - kind: aliased_import
                              all:
                                - { has: { field: name, regex: ^sleep$ } }
                                - { has: { field: alias, kind: identifier, pattern: $NAME } }
                    stopBy:
                      not: { any: [ { kind: try_statement }, { kind: if_statement }, { kind: block } ] }
      - { not: { matches: shadowed } }
  shadowed:
    inside:
      stopBy: end
      any: [ { kind: function_definition }, { kind: lambda } ]
      all:
        - any:
            - has:
                field: parameters
                has:
                  any:
                    - { kind: identifier, pattern: $NAME }
                    - { has: { kind: identifier, pattern: $NAME, nthChild: 1 } }
            - has:
                field: body
                stopBy: end
                any: [ { kind: assignment }, { kind: for_statement } ]
                has: { field: left, kind: identifier, pattern: $NAME }
metadata:
  title: Do not call `time.sleep` in an `async` function
  blindSpots:
    - It does not see a sleep in a plain function that the coroutine calls.
  equivalents: { ruff: ASYNC251 }
  conforming:
    rule:
      kind: await
      has:
        kind: call
        has: { field: function, all: [ { has: { field: attribute, regex: ^sleep$ } } ] }
