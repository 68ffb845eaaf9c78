id: result-used-after-failure
language: typescript
severity: error
message: After this failure the code goes on to use a result that is missing. Return, or test the result.
note: The failure is handled as if it were harmless, and the next lines then throw a `TypeError` on the missing result.
rule:
  any:
    - matches: error-only-logged
    - matches: rejection-made-nothing
utils:
  error-only-logged:
    kind: if_statement
    regex: '^if \((err|error)\)\s*\{?\s*(console|log|logger)\.\w+\([^\n]*\s*\}?$'
    not: { regex: \b(return|throw|exit|else)\b }
    all:
      - inside:
          inside:
            has:
              field: parameters
              regex: ^\((err|error)\b
              has:
                nthChild: 2
                not: { regex: ^std }
                any: [{ kind: identifier, pattern: $RESULT }, { has: { kind: identifier, pattern: $RESULT } }]
      - matches: before-use
  rejection-made-nothing:
    kind: lexical_declaration
    regex: \.catch\(
    all:
      - has:
          all:
            - has: { field: name, pattern: $RESULT }
            - has:
                field: value
                kind: await_expression
                has:
                  all:
                    - has: { field: function, regex: \.catch$ }
                    - has: { field: arguments, has: { matches: gives-nothing } }
      - matches: before-use
      - not: { inside: { stopBy: end, kind: try_statement } }
  gives-nothing:
    regex: '^(console\.\w+|\(?\w*\)? => (null|undefined|console\.\w+\(.*\)|\{\s*((console|log|[lL]ogger)\.\w+\(.*\s*)?(return null;?\s*)?\}))$'
  before-use:
    precedes:
      stopBy: { not: { matches: plain-statement } }
      matches: plain-statement
      has: { stopBy: { matches: conditional }, matches: member-of-result }
  plain-statement:
    any:
      - kind: comment
      - kind: expression_statement
      - kind: lexical_declaration
      - kind: variable_declaration
      - kind: return_statement
  conditional:
    any:
      - kind: ternary_expression
      - kind: statement_block
      - { kind: binary_expression, regex: '&&|\|\|' }
  member-of-result:
    kind: member_expression
    has: { field: object, pattern: $RESULT }
    not: { regex: '^\w+\?\.' }
metadata:
  title: Stop after a failure that leaves no result
  blindSpots:
    - It sees a use only before the next `if` or loop, and only a handler that logs or gives `null`.
  fixedIn:
    repo: Unitech/pm2
    commit: da7f7698b92383b9fd511d2f1c19fce084460d80
    path: lib/CLI/RuntimeCLI.js
