id: byte-taken-for-character
language: rust
severity: error
message: This makes a character of each byte, so é becomes Ã©. Walk chars(), or collect bytes and decode them at the end.
note: "`as char` reads a byte as Latin-1, so copying UTF-8 text byte by byte garbles all that is not ASCII."
rule:
  all:
    - any: [{ matches: pushes-cast }, { matches: pushes-cast-variable }]
    - matches: walks-text
    - not: { matches: of-known-byte }
    - not: { matches: in-test }
utils:
  cast-of-byte:
    kind: type_cast_expression
    regex: '^(\*?(b|c|ch|byte|other)|(\w*bytes|b|buf|src|input)\[[^\]]+\]|[\w.]+\.get_u8\(\)) as char$'
  pushes-cast:
    all: [{ pattern: $_.push($CAST) }, { has: { field: arguments, has: { matches: cast-of-byte } } }]
  pushes-cast-variable:
    pattern: $_.push($CHARACTER)
    inside:
      stopBy: { kind: function_item }
      follows:
        stopBy: end
        all:
          - has: { field: value, matches: cast-of-byte }
          - has: { field: pattern, pattern: $CHARACTER }
  walks-text:
    inside:
      stopBy: end
      kind: function_item
      regex: '\.(as_bytes|bytes|get_u8)\(\)'
      not: { regex: '(?i)is_ascii\(|0x(7e|7f|80)|\b12[678]\b|latin|len_utf8|base\d\d|alphabet|:02x' }
  of-known-byte:
    inside:
      stopBy: { any: [{ kind: for_expression }, { kind: while_expression }, { kind: loop_expression }] }
      any:
        - { kind: match_arm, has: { field: pattern, regex: "'|is_|0x" } }
        - {
            kind: block,
            inside: { has: { field: condition, regex: "'|is_[a-z_]+\\((\\)|[*&]?[bc])|contains\\(" } },
            not: { inside: { kind: while_expression } },
          }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Do not copy text with `byte as char`
  blindSpots:
    - It knows a byte by a name such as `b` or `bytes[i]`, and sees it only where it is pushed.
    - It leaves alone a branch that has tested a byte, and a function that tests for ASCII or encodes.
  fixedIn:
    repo: yvgude/lean-ctx
    commit: 471180c890c0e59b9a1e00222abc87d9cc683b1a
    path: rust/src/core/jsonc.rs
