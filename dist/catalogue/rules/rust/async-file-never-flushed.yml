id: async-file-never-flushed
language: rust
severity: error
message: The last write to $FILE may still be running when it is dropped. Await flush before you go on.
note: An async file writes in the background, so without `flush` the next reader may find it short, and a failed write is never reported.
rule:
  all:
    - matches: creates-async-file
    - matches: writes-and-never-flushes
    - not: { matches: handed-on }
    - not: { matches: in-test }
utils:
  creates-async-file:
    kind: let_declaration
    all:
      - has: { field: value, regex: '^(\w+::)*(File::create|OpenOptions::new)\([^;{]*\.await' }
      - has: { field: pattern, kind: identifier, pattern: $FILE }
  writes-and-never-flushes:
    inside:
      stopBy: end
      kind: function_item
      regex: write_all
      not: { regex: 'flush|sync_all|sync_data|shutdown|into_std|rewind|seek|\bcopy(_buf)?\(' }
  handed-on:
    precedes:
      stopBy: end
      has:
        stopBy: end
        kind: identifier
        pattern: $FILE
        not:
          inside:
            any:
              - { kind: field_expression, regex: \.write\w*$ }
              - { kind: arguments, inside: { regex: ^drop\( } }
              - { kind: reference_expression, inside: { inside: { regex: '^[\w:]*write_all\(' } } }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Flush an async file before it is dropped
  blindSpots:
    - It leaves alone a file that is handed on, and a function that flushes anything.
    - It does not see code inside a macro.
  conforming:
    rule: { matches: creates-async-file, not: { matches: writes-and-never-flushes } }
  fixedIn:
    repo: jdx/mise
    commit: 0147a76e53e8ba6ec5291ebd33ed5d0d563241a2
    path: crates/vfox/src/vfox.rs
