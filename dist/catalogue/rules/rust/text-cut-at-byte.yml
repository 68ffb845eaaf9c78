id: text-cut-at-byte
language: rust
severity: error
message: This cuts at a byte, and panics inside a character such as é. Cut with chars().take, or at floor_char_boundary.
note: "`len` and slices count bytes, so shortening text that is not ASCII panics when the cut falls inside a character."
rule:
  all:
    - matches: tests-byte-length
    - matches: cuts-and-adds-ellipsis
    - not: { matches: knows-characters }
    - not: { matches: in-test }
utils:
  tests-byte-length:
    kind: if_expression
    has:
      field: condition
      regex: ^[\w.]+\.len\(\) [<>]=? \w+$
      not: { regex: (?i)hash|sha|hex|digest|commit|oid|uuid|\bid\b|_id|token|key|addr|bytes }
  cuts-and-adds-ellipsis:
    has:
      any: [{ kind: block }, { kind: else_clause }]
      all:
        - regex: '&[\w.]+\[0?\.\.(\d+|\w*(?i:max|limit|len|width)\w*)( - \d+|\.saturating_sub\(\d+\))?\]|\.truncate\('
        - regex: '\{\} ?(\.\.\.|…)|push(_str)?\(.(\.\.\.|…)'
  knows-characters:
    any:
      - regex: utf8|\.iter\(|\.join\(|hex
      - inside: { stopBy: end, kind: function_item, regex: char_boundary|char_indices|grapheme|is_ascii\( }
  in-test:
    inside: { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\(test\)|(\w+::)?test\b)' } }
metadata:
  title: Shorten text at the boundary of a character
  blindSpots:
    - It sees only an `if` on `len()` whose branch cuts and adds an ellipsis, and leaves alone names such as `hash` or `id`.
  fixedIn:
    repo: nacos-group/nacos-sdk-rust
    commit: 77ea61078376664ea06b29a2bc6079122b8b62af
    path: src/api/config.rs
