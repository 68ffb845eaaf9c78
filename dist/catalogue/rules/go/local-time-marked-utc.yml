id: local-time-marked-utc
language: go
severity: error
message: This time is local, but the layout says that it is UTC. Call UTC() before Format.
note: "`Format` copies a lone `Z` or `GMT` as it stands and converts nothing, so the time is hours off on a machine in another zone."
rule:
  all:
    - matches: formats-as-utc
    - any: [{ matches: of-local-time }, { matches: of-local-variable }]
utils:
  formats-as-utc:
    kind: call_expression
    has: { field: function, regex: \.Format$ }
    any:
      - has: { field: arguments, has: { matches: utc-layout } }
      - all:
          - has: { field: arguments, has: { kind: identifier, pattern: $LAYOUT } }
          - inside: { stopBy: end, follows: { stopBy: end, matches: declares-layout } }
  utc-layout:
    any:
      - { kind: selector_expression, regex: ^http\.TimeFormat$ }
      - { kind: interpreted_string_literal, regex: '2006.*\d ?(Z|GMT|UTC)"$' }
  declares-layout:
    any: [{ kind: const_declaration }, { kind: var_declaration }]
    has:
      stopBy: end
      all:
        - has: { field: name, pattern: $LAYOUT }
        - has: { field: value, has: { matches: utc-layout } }
  local-time:
    kind: call_expression
    regex: '^time\.(Now|Unix|UnixMilli|UnixMicro)\(|\.(ModTime|Local)\(\)$'
    not: { regex: '\.(UTC|In)\(' }
  of-local-time: { has: { field: function, has: { field: operand, matches: local-time } } }
  of-local-variable:
    all:
      - has:
          field: function
          has: { field: operand, any: [{ pattern: $TIME.Add($$$) }, { kind: identifier, pattern: $TIME }] }
      - inside:
          stopBy: end
          follows:
            stopBy: end
            kind: short_var_declaration
            all:
              - has: { field: left, has: { pattern: $TIME } }
              - has: { field: right, has: { matches: local-time } }
              - not: { precedes: { stopBy: end, regex: '\b\w+ = \w+\.(UTC|In)\(' } }
metadata:
  title: Convert a time to UTC before it is formatted as UTC
  blindSpots:
    - It knows a time as local only if the same function takes it from `time.Now`, `time.Unix` or `ModTime`.
    - It does not see a layout that another file declares, other than `http.TimeFormat`.
  mootWith: 'time\.Local = time\.UTC'
  conforming:
    rule: { matches: formats-as-utc, regex: \.UTC\(\) }
  fixedIn:
    repo: aertje/cloud-tasks-emulator
    commit: d2823eb7d68f4ca917541d35bd6dc74dd0e314e8
    path: oidc.go
