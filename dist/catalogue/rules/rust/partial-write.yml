id: partial-write
language: rust
severity: error
message: write may stop early, and its count is ignored here. Use write_all.
note: "`write` may take only the first part of the buffer, and the rest is then lost without an error."
rule:
  all:
    - matches: write
    - matches: count-ignored
    - matches: of-writer
    - not: { matches: in-test }
    - not: { matches: of-few-bytes }
fix: $WRITER.write_all($BYTES)
utils:
  write:
    pattern: $WRITER.write($BYTES)
    not: { has: { field: arguments, has: { kind: boolean_literal } } }
  count-ignored:
    any:
      - inside:
          kind: expression_statement
          any: [{ regex: ;$ }, { precedes: { kind: empty_statement } }]
          stopBy: { not: { matches: passes-count-on } }
        not: { inside: { kind: match_expression, stopBy: { not: { matches: unwrapping } } } }
      - inside: { matches: drops-count, stopBy: { not: { matches: unwrapping } } }
  passes-count-on:
    any: [{ matches: unwrapping }, { kind: match_arm }, { kind: match_block }, { kind: match_expression }]
  unwrapping:
    any:
      - kind: try_expression
      - kind: await_expression
      - matches: unwrapper
      - { kind: call_expression, has: { field: function, matches: unwrapper } }
  unwrapper: { kind: field_expression, regex: \.(unwrap|expect|ok|map_err|context|with_context)$ }
  drops-count:
    any:
      - { kind: field_expression, regex: \.is_(ok|err)$ }
      - any: [{ kind: let_condition }, { kind: let_declaration }]
        has: { field: pattern, regex: ^(_$|Ok\(_\)|Err\() }
      - kind: match_expression
        has:
          field: body
          all: [{ has: { regex: ^Ok\(_\) } }, { not: { has: { regex: '^Ok\([^_]' } } }]
  of-writer:
    has: { field: function, has: { field: value, matches: writer } }
  writer:
    any:
      - { matches: writer-type, not: { kind: identifier } }
      - all:
          - { kind: identifier, pattern: $VARIABLE }
          - inside: { stopBy: end, matches: after-declaration }
          - not: { inside: { stopBy: end, follows: { stopBy: end, matches: declares-another } } }
  writer-type:
    regex: ^(&mut )?((impl|dyn) )?(\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\b|(stdout|stderr)\(\))
  after-declaration:
    follows: { stopBy: end, matches: declares-it }
  declares-it:
    any:
      - { kind: let_declaration, matches: binds-variable, has: { field: value, matches: writer-type } }
      - { kind: parameters, has: { matches: binds-variable, has: { field: type, matches: writer-type } } }
  binds-variable:
    has: { field: pattern, stopBy: end, kind: identifier, pattern: $VARIABLE }
  declares-another:
    kind: let_declaration
    all:
      - matches: binds-variable
      - not: { matches: declares-it }
      - any: [{ matches: after-declaration }, { inside: { stopBy: end, matches: after-declaration } }]
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
  of-few-bytes: { has: { field: arguments, regex: '\.to_[bln]e_bytes\(\)\)$' } }
metadata:
  title: Use `write_all` where the count that `write` returns is ignored
  blindSpots:
    - It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.
    - It does not see a count that is kept in a variable, returned, or passed out of a block, and then ignored.
    - It does not see code inside a macro.
    - It leaves alone a number's bytes, which are written whole in practice.
  equivalents: { clippy: unused_io_amount }
  conforming: { rule: { kind: call_expression, has: { field: function, regex: \.write_all$ } } }
  fixedIn:
    repo: nushell/nushell
    commit: a967854332215f57ee03e460872eddde8ada7181
    path: src/utils.rs
