id: placeholder-in-plain-string
language: rust
severity: error
message: Nothing fills this placeholder, so the user sees it as it is. Use format!.
note: Only the formatting macros fill `{name}`. In `expect`, `context` or a plain string it stays as written.
rule:
  all:
    - matches: has-placeholder
    - matches: is-message
    - not: { matches: in-test }
utils:
  has-placeholder:
    kind: string_literal
    regex: '^"[^{}]*[ ''`]\{[a-z_][a-z_0-9]*(:#?\?)?\}([ ''`.,:][^{}]*)?"$'
  is-message:
    any:
      - inside:
          kind: arguments
          inside: { has: { field: function, regex: \.(expect|context|wrap_err|ok_or)$ } }
      - inside:
          kind: field_expression
          regex: \.(into|to_string|to_owned)$
          inside:
            inside:
              any:
                - { kind: field_initializer, regex: "^(msg|message|error|err_message|help|reason|label):" }
                - { kind: arguments, inside: { regex: '^[\w:]*(Err|Error)[\w:]*\(' } }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Format a message that has a placeholder
  minor: true
  blindSpots:
    - It sees only one placeholder, in a string that goes straight into an error.
    - It does not see code inside a macro.
  equivalents: { clippy: literal_string_with_formatting_args }
  fixedIn:
    repo: astral-sh/uv
    commit: 39537f4372a7fcd5c8639c65fe574ba09d996ad8
    path: crates/uv/src/commands/project/format.rs
