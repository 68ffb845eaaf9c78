id: mutable-default
language: python
severity: error
message: Every call shares this default for $NAME. Default to None and make the value in the body.
note: A default value is made once, so what one call adds to it is still there in the next.
rule:
  all:
    - matches: mutable-default
    - matches: changed
    - not: { matches: replaced }
    - not: { matches: of-inner-function }
utils:
  mutable-default:
    any: [{ kind: default_parameter }, { kind: typed_default_parameter }]
    all:
      - inside: { regex: '= ?(\[\]|\{\}|(list|dict|set|defaultdict|deque)\(\w*\))\s*[,)]' }
      - has: { field: value, regex: '^(\[\]|\{\}|(list|dict|set|defaultdict|deque)\(\w*\))$' }
      - has: { field: name, kind: identifier, pattern: $NAME, not: { regex: ^_|cache|memo } }
  changed:
    inside:
      inside:
        has:
          field: body
          stopBy: end
          any:
            - { pattern: $NAME, matches: being-changed }
            - kind: assignment
              all:
                - has: { field: right, pattern: $NAME }
                - has: { field: left, kind: attribute, pattern: $ATTRIBUTE }
                - inside:
                    stopBy: end
                    kind: class_definition
                    has: { stopBy: end, pattern: $ATTRIBUTE, matches: being-changed }
  being-changed:
    inside:
      any:
        - kind: attribute
          regex: \.(append|appendleft|extend|insert|add)$
          inside: { kind: call, field: function }
        - kind: subscript
          inside:
            field: left
            any:
              - matches: set-when-given
              - kind: augmented_assignment
        - { kind: augmented_assignment, not: { has: { field: right, has: { kind: string } } } }
    nthChild: 1
  set-when-given:
    kind: assignment
    all:
      - has: { field: left, has: { field: subscript, kind: string } }
      - has: { field: right, kind: identifier, pattern: $VALUE }
      - inside:
          stopBy: { kind: function_definition }
          kind: if_statement
          has: { field: condition, any: [{ pattern: $VALUE }, { has: { pattern: $VALUE } }] }
  replaced:
    inside:
      inside:
        kind: function_definition
        has:
          field: body
          stopBy: end
          kind: assignment
          has: { field: left, kind: identifier, pattern: $NAME }
  of-inner-function:
    inside: { inside: { inside: { stopBy: end, kind: function_definition } } }
metadata:
  title: Do not change a mutable default argument
  blindSpots:
    - It does not see a default that has items, or that is changed by a function that it is passed to.
    - It leaves alone `update` and a key that is set, since the next call may overwrite them, unless a fixed key is set only when there is a value for it.
    - It takes a default to be shared on purpose in an inner function, or where its name starts with `_` or says `cache` or `memo`.
    - It leaves alone fixed words and settings that are added, which are the same for every call.
  equivalents: { ruff: B006, pylint: dangerous-default-value }
  conforming:
    rule:
      any: [{ kind: default_parameter }, { kind: typed_default_parameter }]
      all:
        - has: { field: value, kind: none }
        - has: { field: name, kind: identifier, pattern: $NAME }
        - inside:
            inside:
              kind: function_definition
              has:
                field: body
                stopBy: end
                kind: assignment
                regex: \[\]|\{\}|set\(\)
                has: { field: left, kind: identifier, pattern: $NAME }
  fixedIn:
    repo: scverse/scanpy
    commit: 29a5305dadc0e2ebe4457719cd1d7c6c36d5e532
    path: scanpy/tools/louvain.py
