id: decode-without-stream
language: typescript
severity: error
message: "A character that spans two chunks is garbled here. Decode with one TextDecoder and { stream: true }."
note: A chunk can end within a character of several bytes, and without `stream` the decoder does not wait for the rest.
rule:
  all:
    - matches: decodes-chunk
    - matches: in-reading-loop
    - not: { matches: after-last-chunk }
    - not: { matches: of-progress-reports }
utils:
  decodes-chunk:
    kind: call_expression
    regex: (decoder|Decoder(\([^()]*\))?)\.decode\((\w+\.)?(value|chunk)\)$
  in-reading-loop:
    inside:
      stopBy: { matches: function }
      any: [{ kind: while_statement }, { kind: do_statement }, { kind: for_statement }]
      regex: await \w*[rR]eader\.read\(\)
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
  after-last-chunk:
    inside:
      stopBy: { matches: function }
      inside: { field: consequence, has: { field: condition, regex: ^\((\w+\.)?done\)$ } }
  of-progress-reports:
    inside:
      stopBy: { matches: function }
      any: [{ kind: while_statement }, { kind: do_statement }, { kind: for_statement }]
      regex: (?i)progress|percent
metadata:
  title: "Decode the chunks of a stream with `{ stream: true }`"
  blindSpots:
    - It sees only a loop around `reader.read()`, and a chunk that is called `value` or `chunk`.
    - It leaves alone a loop that speaks of progress, whose reports are mostly ASCII.
  fixedIn:
    repo: sveltejs/kit
    commit: f8d37571ffaa09628073403d0f0fb095f5e2b1df
    path: packages/kit/src/runtime/client/client.js
