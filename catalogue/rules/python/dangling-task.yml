id: dangling-task
language: python
severity: error
message: Keep this task in a variable or a set until it is done, or start it in a TaskGroup.
note: The event loop holds a task only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.
rule:
  all: [ { matches: statement }, { matches: new-task } ]
utils:
  statement:
    kind: call
    inside: { any: [ { kind: expression_statement }, { kind: block }, { kind: module } ] }
  new-task:
    any:
      - kind: call
        has:
          field: function
          all:
            - { has: { field: attribute, regex: ^create_task$ } }
            - { has: { field: object, regex: '(^|[._])loop(\(\))?$' } }
      - { matches: asyncio-task }
  asyncio-task:
    kind: call
    all:
      - any:
          - all:
              - kind: call
                has:
                  field: function
                  all:
                    - { has: { field: attribute, regex: ^(create_task|ensure_future)$ } }
                    - { has: { field: object, kind: identifier, pattern: $NAME } }
              - inside:
                  stopBy: end
                  has:
                    kind: import_statement
                    has:
                      any:
                        - kind: dotted_name
                          regex: ^asyncio$
                          has: { kind: identifier, pattern: $NAME }
                        - kind: aliased_import
                          all:
                            - { has: { field: name, regex: ^asyncio$ } }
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
                      - { has: { field: module_name, regex: ^asyncio$ } }
                      - has:
                          any:
                            - kind: dotted_name
                              regex: ^(create_task|ensure_future)$
                              has: { kind: identifier, pattern: $NAME }
                            - kind: aliased_import
                              all:
                                - { has: { field: name, regex: ^(create_task|ensure_future)$ } }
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
  title: Keep a reference to every `asyncio` task
  blindSpots:
    - It does not see a task that is kept in a local variable and then forgotten.
  equivalents: { ruff: RUF006, mypy: unused-awaitable }
  conforming:
    rule:
      all:
        - { kind: call, regex: create_task|ensure_future }
        - { all: [ { not: { matches: statement } }, { matches: new-task } ] }
