id: text-cut-at-byte
language: rust
severity: error
message: This cuts at a byte, and panics inside a character such as é. Cut with chars().take, or at floor_char_boundary.
note: "`len` and slices count bytes, so shortening text that is not ASCII panics when the cut falls inside a character."
rule:
  all:
    - any: [{ matches: shortens-with-ellipsis }, { matches: caps-prose }, { matches: previews-prose }]
    - not: { matches: knows-characters }
    - not: { matches: in-test }
utils:
  shortens-with-ellipsis:
    all: [{ matches: tests-byte-length }, { matches: cuts-and-adds-ellipsis }]
  caps-prose:
    matches: tests-byte-length
    regex: '^[^{]*\{\s*([a-z_]+[._])?(text|body|content|message|msg|description|summary|prompt|query|line|title|stdout|stderr|output)\[0?\.\.([0-9]+|[A-Z_]+|max\w*|limit)\]\.to_string\(\)'
  previews-prose:
    kind: macro_invocation
    regex: '&([a-z_]+[._])?(text|body|content|message|msg|response|prompt|query|line|title|stdout|stderr|output)(_str)?\[0?\.\.([a-z0-9_.]+\.len\(\)\.min\([^()]+\)|[0-9]+\.min\([a-z0-9_.]+\.len\(\)\)|(std::)?(cmp::)?min\([^\]]+\))\]\s*[,)]'
    not: { regex: ':#?[x?]|from_utf8|[a-z]\(&[a-z_]+\[' }
  tests-byte-length:
    kind: if_expression
    has:
      field: condition
      regex: ^[a-z0-9_.]+\.len\(\) [<>]=? \w+$
      not: { regex: (?i)hash|sha|hex|digest|commit|oid|uuid|\bid\b|_id|token|key|addr|bytes }
  cuts-and-adds-ellipsis:
    has:
      any: [{ kind: block }, { kind: else_clause }]
      all:
        - regex: '&[a-z0-9_.]+\[0?\.\.([0-9]+|[a-zA-Z_]*(max|limit|len|width|MAX|LIMIT|LEN|WIDTH)[a-zA-Z_]*)( - [0-9]+|\.saturating_sub\([0-9]+\))?\]|\.truncate\('
        - regex: '\{\} ?(\.\.\.|…)|push(_str)?\(.(\.\.\.|…)'
  knows-characters:
    any:
      - regex: utf8|\.iter\(|\.join\(|hex
      - inside: { stopBy: end, kind: function_item, regex: char_boundary|char_indices|grapheme|is_ascii\( }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Shorten text at the boundary of a character
  blindSpots:
    - It sees an `if` on `len()` whose branch cuts and adds an ellipsis, or cuts a `message` or the like. It leaves alone names such as `hash` or `id`.
    - It sees a cut at `len().min(…)` only where a macro prints it, and knows text there by names such as `body`.
  equivalents: { clippy: string_slice }
  fixedIn:
    repo: nacos-group/nacos-sdk-rust
    commit: 77ea61078376664ea06b29a2bc6079122b8b62af
    path: src/api/config.rs
