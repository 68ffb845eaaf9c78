id: chunk-decoded-alone
language: typescript
severity: error
message: A character that spans two chunks is garbled here. Call setEncoding("utf8") on the stream, or join the buffers first.
note: A chunk can end within a character of several bytes, and decoding each chunk alone turns that character into `�`.
rule:
  all:
    - matches: appends-chunk
    - not: { matches: has-encoding }
    - not: { matches: output-only-shown }
utils:
  appends-chunk:
    kind: augmented_assignment_expression
    any:
      - pattern: $TEXT += $CHUNK.toString()
      - { pattern: $TEXT += $CHUNK.toString($ENCODING), regex: 'utf-?8.\)$' }
      - pattern: $TEXT += $CHUNK
    inside: { stopBy: { matches: function }, matches: data-listener }
  data-listener:
    matches: function
    any:
      - has: { field: parameter, pattern: $CHUNK }
      - has: { field: parameters, has: { stopBy: end, kind: identifier, pattern: $CHUNK } }
    inside:
      kind: arguments
      has: { nthChild: 1, regex: ^.data.$ }
      follows: { stopBy: end, regex: '\b(req|request|res|resp|response|stdin|stdout)[?!]?\s*\.on$' }
  output-only-shown:
    inside: { stopBy: end, kind: call_expression, regex: '^[\w.?]*stdout\b' }
    not: { inside: { stopBy: end, kind: program, regex: JSON\.parse } }
  has-encoding:
    inside: { stopBy: end, kind: program, regex: 'Encoding\(|\bencoding:|\bexec(File)?\(' }
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Decode a stream as a whole, not chunk by chunk
  blindSpots:
    - It sees only streams that are called `req`, `res`, `stdin`, `stdout` or the like, and trusts a file that sets any encoding.
    - It leaves `stdout` alone in a file that parses no JSON.
  oftenHarmless: true
  fixedIn:
    repo: axios/axios
    commit: 0412c7666e72f17e5359a1106f20b79e59f1b3c1
    path: lib/adapters/http.js
