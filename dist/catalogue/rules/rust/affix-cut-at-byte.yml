id: affix-cut-at-byte
language: rust
severity: error
message: This cuts the text before it is known what stands there, and panics inside a character such as µ. Use strip_prefix, strip_suffix or get.
note: A test of `len` counts bytes, so it does not show that a fixed offset lies between two characters.
rule:
  all:
    - any: [{ matches: splits-off-unit }, { matches: compares-start }]
    - not: { matches: knows-characters }
    - not: { matches: in-test }
utils:
  splits-off-unit:
    kind: call_expression
    regex: '^\w+\.split_at\(\w+\.len\(\)( - [12]|\.saturating_sub\([12]\))\)$'
    inside: { stopBy: end, kind: function_item, regex: '^[^{]*: &str(?s:.*)\.parse\b' }
  compares-start:
    any: [{ kind: binary_expression }, { kind: call_expression }]
    regex: '^&?[\w.]+\[0?\.\.([2-9]|\d\d)\]( [!=]= "[^"]*"|\.eq_ignore_ascii_case\("[^"]*"\))$'
  knows-characters:
    inside:
      {
        stopBy: end,
        kind: function_item,
        regex: 'char_boundary|is_ascii(\b|_)|ends_with|\.chars\(\)|is_match',
      }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Test a prefix or a unit without cutting at a byte
  blindSpots:
    - It sees `split_at(len() - 1)` in a function that parses a `&str`, and a slice from the start that is compared with a literal.
    - It leaves alone a function that looks at characters in any way.
  equivalents: { clippy: string_slice }
  fixedIn:
    repo: NVIDIA/OpenShell
    commit: 101cbc97801efcfb249c22903fc9f7178215fbad
    path: crates/openshell-cli/src/commands/common.rs
