id: hex-cut-at-byte
language: rust
severity: error
message: This slice panics inside a character such as é, before the digits are checked. Use get(..), or test is_ascii first.
note: "`len` counts bytes, so text such as `aé123` passes for six digits, and the parser panics where it was meant to return an error."
rule:
  all:
    - matches: parses-slice-as-hex
    - matches: expects-bad-input
    - not: { matches: checks-characters }
    - not: { matches: after-another }
    - not: { matches: in-test }
utils:
  parses-slice-as-hex:
    kind: call_expression
    regex: '^\w+::from_str_radix\(&\w+\[(\d*\.\.=?\d+|\w+( \* 2)?\.\.\w+( \* 2)? \+ 2)\], 16\)$'
  expects-bad-input:
    inside: { stopBy: end, kind: function_item, has: { field: return_type, regex: Option|Result } }
    not: { inside: { kind: field_expression, regex: \.(unwrap|expect)$ } }
  checks-characters:
    inside:
      { stopBy: end, kind: function_item, regex: "is_ascii|is_digit|is_hex|char_boundary|is_match|captures" }
  # One report is enough for the red, green and blue of a colour.
  after-another:
    inside:
      {
        stopBy: { kind: function_item },
        follows: { stopBy: end, regex: 'from_str_radix\(&\w+\[' },
        not: { kind: function_item },
      }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Check that text is ASCII before slicing it into hex digits
  blindSpots:
    - It reports only the first slice of a function that returns an `Option` or a `Result`, and does not see a check in the caller.
    - It does not see code inside a macro.
  equivalents: { clippy: string_slice }
  conforming:
    rule: { all: [{ matches: parses-slice-as-hex }, { matches: checks-characters }] }
  fixedIn:
    repo: mapeditor/rs-tiled
    commit: fc73d5251ac35a1863da18144fc8288ebface218
    path: src/properties.rs
