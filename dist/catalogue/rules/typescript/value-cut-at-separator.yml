id: value-cut-at-separator
language: typescript
severity: error
message: The value ends at its own first separator. Split at the first one only, with indexOf or a rest element.
note: An environment variable's value may hold `=`, and a password may hold `:`, so taking the second part of a split loses the rest.
rule:
  all:
    - matches: takes-two-parts
    - any:
        - matches: of-variable
        - matches: of-credentials
utils:
  takes-two-parts:
    kind: variable_declarator
    all:
      - has: { field: name, kind: array_pattern, regex: '^\[\s*\w*( = ..)?, \w+( = ..)?\s*\]$' }
      - has: { field: value, kind: call_expression, regex: '\.split\([''"][=:][''"](, 2)?\)$' }
  of-variable:
    regex: split\(.=
    inside:
      stopBy: end
      any:
        - kind: for_in_statement
          has: { field: right, matches: variables }
        - kind: call_expression
          has: { field: function, matches: variables }
        - kind: statement_block
          has: { has: { stopBy: end, kind: subscript_expression, regex: '^(process\.)?env\w*\[' } }
          inside: { any: [{ kind: if_statement }, { kind: for_in_statement }, { kind: arrow_function }] }
  variables: { regex: '\b(env|Env)([sA-Z]|\b)' }
  of-credentials:
    regex: '^\[\w+, pass(word)?\] =[^;]*(base64|atob|[dD]ecoded|[cC]redentials)[^;]*split\(.:'
metadata:
  title: Split a pair at its first separator only
  blindSpots:
    - It sees only a split into two variables, in code that speaks of the environment or of decoded credentials.
  fixedIn:
    repo: modelcontextprotocol/inspector
    commit: 04a90e8d892b4381ba1f50ee3c4323051ac8378c
    path: bin/cli.js
