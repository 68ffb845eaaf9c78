id: request-without-timeout
language: python
severity: error
message: Pass timeout=, or this call can wait forever.
note: '`requests` has no timeout of its own, so a server that never answers hangs the caller forever.'
rule:
  all: [ { matches: request }, { not: { matches: may-have-timeout } } ]
utils:
  request:
    kind: call
    all:
      - any:
          - all:
              - kind: call
                has:
                  field: function
                  all:
                    - has:
                        field: attribute
                        regex: ^(get|post|put|patch|delete|head|options|request)$
                    - { has: { field: object, kind: identifier, pattern: $NAME } }
              - inside:
                  stopBy: end
                  has:
                    kind: import_statement
                    has:
                      any:
                        - kind: dotted_name
                          regex: ^requests$
                          has: { kind: identifier, pattern: $NAME }
                        - kind: aliased_import
                          all:
                            - { has: { field: name, regex: ^requests$ } }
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
                      - { has: { field: module_name, regex: ^requests$ } }
                      - has:
                          any:
                            - kind: dotted_name
                              regex: ^(get|post|put|patch|delete|head|options|request)$
                              has: { kind: identifier, pattern: $NAME }
                            - kind: aliased_import
                              all:
                                - has:
                                    field: name
                                    regex: ^(get|post|put|patch|delete|head|options|request)$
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
  may-have-timeout:
    has:
      field: arguments
      has:
        any:
          - { kind: keyword_argument, has: { field: name, regex: ^timeout$ } }
          - { kind: dictionary_splat }
metadata:
  title: Give every `requests` call a `timeout`
  blindSpots:
    - It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout.
  equivalents: { ruff: S113, pylint: missing-timeout }
  conforming: { rule: { all: [ { matches: may-have-timeout }, { matches: request } ] } }
