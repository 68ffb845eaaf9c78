id: mutable-default
language: python
severity: error
message: Every call shares this default for $NAME. Default to None and make the value in the body.
note: A default value is made once, so what one call adds to it is still there in the next.
rule:
  all:
    - { matches: mutable-default }
    - { matches: changed }
    - { not: { matches: replaced } }
    - { not: { matches: of-inner-function } }
utils:
  mutable-default:
    any: [ { kind: default_parameter }, { kind: typed_default_parameter } ]
    all:
      - has:
          field: value
          any:
            - { any: [ { kind: list }, { kind: dictionary }, { kind: set } ] }
            - { kind: call, has: { field: function, regex: ^(list|dict|set|defaultdict|deque)$ } }
      - { has: { field: name, kind: identifier, pattern: $NAME, not: { regex: ^_|cache|memo } } }
  changed:
    inside:
      inside:
        kind: function_definition
        has:
          field: body
          stopBy: end
          any:
            - any:
                - kind: call
                  has:
                    field: function
                    all:
                      - has:
                          field: attribute
                          regex: ^(append|appendleft|extend|insert|add|update|setdefault)$
                      - { has: { field: object, kind: identifier, pattern: $NAME } }
                - any: [ { kind: assignment }, { kind: augmented_assignment } ]
                  has:
                    field: left
                    kind: subscript
                    has: { field: value, kind: identifier, pattern: $NAME }
                - { kind: augmented_assignment, has: { field: left, kind: identifier, pattern: $NAME } }
            - kind: assignment
              all:
                - { has: { field: right, kind: identifier, pattern: $NAME } }
                - { has: { field: left, kind: attribute, pattern: $ATTRIBUTE } }
                - inside:
                    stopBy: end
                    kind: class_definition
                    has:
                      stopBy: end
                      any:
                        - kind: call
                          has:
                            field: function
                            all:
                              - has:
                                  field: attribute
                                  regex: ^(append|appendleft|extend|insert|add|update|setdefault)$
                              - { has: { field: object, pattern: $ATTRIBUTE } }
                        - any: [ { kind: assignment }, { kind: augmented_assignment } ]
                          has:
                            field: left
                            kind: subscript
                            has: { field: value, pattern: $ATTRIBUTE }
                        - { kind: augmented_assignment, has: { field: left, pattern: $ATTRIBUTE } }
  replaced:
    inside:
      inside:
        kind: function_definition
        has:
          field: body
          stopBy: end
          kind: assignment
          has: { field: left, kind: identifier, pattern: $NAME }
  of-inner-function: { inside: { inside: { inside: { stopBy: end, kind: function_definition } } } }
metadata:
  title: Do not change a mutable default argument
  blindSpots:
    - It does not see a default that is changed by a function that it is passed to.
    - It takes a default to be shared on purpose in an inner function, or where its name starts with `_` or says `cache` or `memo`.
  equivalents: { ruff: B006, pylint: dangerous-default-value }
  conforming:
    rule:
      any: [ { kind: default_parameter }, { kind: typed_default_parameter } ]
      all:
        - { has: { field: value, kind: none } }
        - { has: { field: name, kind: identifier, pattern: $NAME } }
        - inside:
            inside:
              kind: function_definition
              has:
                field: body
                stopBy: end
                kind: assignment
                regex: \[\]|\{\}|set\(\)
                has: { field: left, kind: identifier, pattern: $NAME }
