id: partial-write
language: rust
severity: error
message: write may stop early, and its count is ignored here. Use write_all.
note: '`write` may take only the first part of the buffer, and the rest is then lost without an error.'
rule:
  all: [ { matches: write }, { matches: count-ignored }, { matches: of-writer } ]
fix: $WRITER.write_all($BYTES)
utils:
  write:
    pattern: $WRITER.write($BYTES)
    not: { has: { field: arguments, has: { kind: boolean_literal } } }
  count-ignored:
    inside: { kind: expression_statement, regex: ;$, stopBy: { not: { matches: unwrapping } } }
  unwrapping:
    any:
      - { any: [ { kind: try_expression }, { kind: await_expression } ] }
      - { kind: field_expression, has: { field: field, regex: ^(unwrap|expect)$ } }
      - kind: call_expression
        has: { field: function, all: [ { has: { field: field, regex: ^(unwrap|expect)$ } } ] }
  of-writer:
    kind: call_expression
    has:
      field: function
      all: [ { has: { field: field, regex: ^write$ } }, { has: { field: value, matches: writer } } ]
  writer:
    any:
      - regex: ^(&mut )?((impl|dyn) )?(\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\b|(stdout|stderr)\(\))
        not: { kind: identifier }
      - all:
          - { kind: identifier, pattern: $VARIABLE }
          - { inside: { stopBy: end, matches: after-declaration } }
          - { not: { inside: { stopBy: end, follows: { stopBy: end, matches: declares-another } } } }
  after-declaration: { follows: { stopBy: end, matches: declares-it } }
  declares-it:
    any:
      - kind: let_declaration
        all:
          - { has: { field: pattern, stopBy: end, kind: identifier, pattern: $VARIABLE } }
          - has:
              field: value
              regex: ^(&mut )?((impl|dyn) )?(\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\b|(stdout|stderr)\(\))
      - kind: parameters
        has:
          all:
            - { has: { field: pattern, stopBy: end, kind: identifier, pattern: $VARIABLE } }
            - has:
                field: type
                regex: ^(&mut )?((impl|dyn) )?(\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\b|(stdout|stderr)\(\))
  declares-another:
    kind: let_declaration
    all:
      - { has: { field: pattern, stopBy: end, kind: identifier, pattern: $VARIABLE } }
      - { not: { matches: declares-it } }
      - any: [ { matches: after-declaration }, { inside: { stopBy: end, matches: after-declaration } } ]
metadata:
  title: Use `write_all` where the count that `write` returns is ignored
  blindSpots:
    - It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.
    - It does not see code inside a macro.
  equivalents: { clippy: unused_io_amount }
  conforming:
    rule:
      kind: call_expression
      has: { field: function, all: [ { has: { field: field, regex: ^write_all$ } } ] }
