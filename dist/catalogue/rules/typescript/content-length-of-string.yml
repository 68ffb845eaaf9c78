id: content-length-of-string
language: typescript
severity: error
message: Content-Length counts bytes, and length counts characters. Use Buffer.byteLength.
note: A character outside ASCII takes several bytes, so the receiver cuts the body short.
rule:
  all:
    - matches: length-of-text
    - matches: content-length
utils:
  length-of-text:
    kind: member_expression
    regex: \.length$
    has:
      field: object
      any:
        - matches: text
        - kind: identifier
          pattern: $BODY
          inside: { stopBy: { matches: function }, follows: { stopBy: end, has: { matches: declares-text } } }
  declares-text:
    kind: variable_declarator
    all:
      - has: { field: name, pattern: $BODY }
      - has: { field: value, matches: text }
  text:
    kind: call_expression
    regex: ^JSON\.stringify\(
    has: { field: function, regex: stringify$ }
  content-length:
    any:
      - matches: header-value
      - inside:
          matches: header-value
          stopBy: { not: { regex: '^(String)?\(|^`?\$\{|\.toString(\(\))?$' } }
  header-value:
    follows:
      stopBy: end
      any: [{ kind: string }, { kind: subscript_expression }]
      regex: (Content-Length|content-length|Content-length)['"]\]?$
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Count `Content-Length` in bytes
  blindSpots:
    - It knows a string only as the result of `JSON.stringify` in the same function.
  fixedIn:
    repo: delighted/delighted-node
    commit: 45d514abe54e636cae0040ba2904dd0a560ee5ee
    path: lib/Client.js
