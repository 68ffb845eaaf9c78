id: buffer-never-flushed
language: rust
severity: error
message: $WRITER is never flushed, so the failure of its last write is lost. Call flush and return its error.
note: Dropping a `BufWriter` ignores any error, so a full disk gives a short file and `Ok`.
rule:
  all:
    - matches: new-buffer
    - matches: could-return-error
    - not: { matches: flushed-or-handed-on }
    - not: { matches: in-test }
    - not: { matches: of-pipe }
utils:
  new-buffer:
    kind: let_declaration
    all:
      - has:
          {
            field: value,
            kind: call_expression,
            has: { field: function, regex: ^(\w+::)*BufWriter::(new|with_capacity)$ },
          }
      - has: { field: pattern, kind: identifier, pattern: $WRITER }
  could-return-error:
    inside:
      {
        stopBy: end,
        kind: function_item,
        has: { field: return_type, regex: Result },
        not: { regex: 'flush|into_inner|shutdown|\bcopy\([^;]*\.await' },
      }
  flushed-or-handed-on:
    precedes:
      stopBy: end
      has:
        stopBy: end
        kind: identifier
        pattern: $WRITER
        not:
          inside:
            any:
              - { kind: field_expression, regex: \.write\w*$ }
              - kind: token_tree
              - {
                  kind: reference_expression,
                  inside: { inside: { regex: '^[\w:]*(to_writer\w*|copy|serialize_into)\(' } },
                }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
  of-pipe: { has: { field: value, regex: std(in|out|err) } }
metadata:
  title: Flush a `BufWriter` before it is dropped
  blindSpots:
    - It looks only in functions that return a `Result`, and leaves alone a writer that is handed on.
    - It leaves alone a standard stream, whose reader may well stop early.
  conforming:
    rule: { all: [{ matches: new-buffer }, { matches: flushed-or-handed-on }] }
  fixedIn:
    repo: uutils/coreutils
    commit: 11ef1522ca7935b16ce52e628c1b6029aab7d6dd
    path: src/uu/tac/src/tac.rs
