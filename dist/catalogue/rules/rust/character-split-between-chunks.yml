id: character-split-between-chunks
language: rust
severity: error
message: A character may lie across two chunks, and both halves then become U+FFFD. Collect the bytes, and decode whole lines.
note: A stream is cut at any byte, so decoding each chunk by itself garbles text that is not ASCII, now and then and without an error.
rule:
  all:
    - matches: decodes
    - any: [{ matches: of-network-chunk }, { matches: of-one-read }, { matches: of-fed-bytes }]
    - matches: appended
    - not: { matches: in-test }
utils:
  decodes:
    kind: call_expression
    has: { field: function, regex: ^String::from_utf8_lossy$ }
  of-network-chunk:
    has: { field: arguments, regex: '^\(&?(chunk|bytes|data)\??\)$' }
    inside:
      stopBy: { kind: function_item }
      any: [{ kind: while_expression }, { kind: loop_expression }]
      regex: '([sS]tream|body)\w*\.(try_)?next\(\)|\.chunk\(\)'
  of-one-read:
    has: { field: arguments, regex: '^\(&\w+\[0?\.\.\w+\]\)$' }
    inside:
      stopBy: { kind: function_item }
      any: [{ kind: while_expression }, { kind: loop_expression }]
      regex: \.read\(&mut
  of-fed-bytes:
    has: { field: arguments, regex: '^\(&?(chunk|bytes|data)\)$' }
    inside: { stopBy: end, kind: function_item, regex: 'fn (feed|push)\w*[<(][^{]*&mut self' }
  appended:
    any:
      - inside: { inside: { kind: arguments, inside: { has: { field: function, regex: \.push_str$ } } } }
      - inside:
          stopBy: { not: { any: [{ kind: field_expression }, { kind: call_expression }] } }
          kind: let_declaration
          all:
            - has: { field: pattern, pattern: $TEXT }
            - precedes: { stopBy: end, has: { stopBy: end, pattern: $_.push_str(&$TEXT) } }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Decode a stream's text after joining its chunks
  blindSpots:
    - It sees only text that is added to a `String`, in a loop that reads or in a method such as `feed`.
    - It does not see code inside a macro.
  fixedIn:
    repo: api7/aisix
    commit: 754a51921410d001819c6612ecd5736bb4ce4f47
    path: crates/aisix-gateway/src/sse.rs
