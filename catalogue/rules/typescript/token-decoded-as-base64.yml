id: token-decoded-as-base64
language: typescript
severity: error
message: A token's parts are base64url, and atob throws on their - and _. Replace them with + and / first.
note: A JSON Web Token is written with `-` and `_`, which `atob` refuses, so a valid token with a name such as `Zoë` in it may fail to decode.
rule:
  all:
    - matches: atob
    - matches: of-token-part
utils:
  atob: { kind: call_expression, has: { field: function, regex: ^(\w+\.)?atob$ } }
  of-token-part:
    any:
      - has: { field: arguments, has: { matches: second-part } }
      - all:
          - has: { field: arguments, has: { kind: identifier, pattern: $PART } }
          - inside:
              { stopBy: { matches: function }, follows: { stopBy: end, has: { matches: declares-part } } }
      - all:
          - has: { field: arguments, has: { pattern: "$PARTS[1]" } }
          - inside:
              { stopBy: { matches: function }, follows: { stopBy: end, has: { matches: declares-parts } } }
    not:
      { inside: { stopBy: { matches: function }, follows: { stopBy: end, regex: 'replace(All)?\(.[-_]' } } }
  second-part: { regex: '\.split\([''"]\.[''"]\)\[1\]!?$' }
  declares-part:
    kind: variable_declarator
    any:
      - all: [{ has: { field: name, pattern: $PART } }, { has: { field: value, matches: second-part } }]
      - all:
          - has: { field: name, kind: array_pattern, has: { pattern: $PART } }
          - has: { field: value, matches: parts }
  declares-parts:
    kind: variable_declarator
    all: [{ has: { field: name, pattern: $PARTS } }, { has: { field: value, matches: parts } }]
  parts: { regex: '([tT]oken|jwt|JWT)\w*\??\.split\([''"]\.[''"]\)$' }
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Decode a token's payload as base64url
  blindSpots:
    - It sees only a token that the same function splits at its dots.
  fixedIn:
    repo: userfront/userfront-core
    commit: 2b7fca3f48d7619c6e0ad468bd060bf251e5d6de
    path: src/utils.js
