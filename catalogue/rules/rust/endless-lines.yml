id: endless-lines
language: rust
severity: error
message: This loops forever if the reader keeps failing. Use map_while(Result::ok), or handle the error.
note: A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.
rule:
  all: [ { matches: skips-errors }, { matches: of-reader } ]
utils:
  skips-errors:
    any:
      - kind: call_expression
        has:
          field: function
          all:
            - { has: { field: field, regex: ^flatten$ } }
            - has:
                field: value
                kind: call_expression
                has: { field: function, all: [ { has: { field: field, regex: ^lines$ } } ] }
      - all:
          - kind: call_expression
            has:
              field: function
              all:
                - { has: { field: field, regex: ^(filter_map|flat_map)$ } }
                - has:
                    field: value
                    kind: call_expression
                    has: { field: function, all: [ { has: { field: field, regex: ^lines$ } } ] }
          - { has: { field: arguments, regex: ^\(((\w+::)*Result::ok|\|\w+\| \w+\.ok\(\))\)$ } }
  of-reader:
    has:
      field: function
      stopBy: end
      kind: call_expression
      has:
        field: function
        all: [ { has: { field: field, regex: ^lines$ } }, { has: { field: value, matches: reader } } ]
  reader:
    any:
      - regex: ^(&mut )?((impl|dyn) )?(\w+::)*((BufReader|BufRead)\b|stdin\(\))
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
              regex: ^(&mut )?((impl|dyn) )?(\w+::)*((BufReader|BufRead)\b|stdin\(\))
      - kind: parameters
        has:
          all:
            - { has: { field: pattern, stopBy: end, kind: identifier, pattern: $VARIABLE } }
            - has:
                field: type
                regex: ^(&mut )?((impl|dyn) )?(\w+::)*((BufReader|BufRead)\b|stdin\(\))
  declares-another:
    kind: let_declaration
    all:
      - { has: { field: pattern, stopBy: end, kind: identifier, pattern: $VARIABLE } }
      - { not: { matches: declares-it } }
      - any: [ { matches: after-declaration }, { inside: { stopBy: end, matches: after-declaration } } ]
metadata:
  title: Stop reading `lines()` at the first error
  blindSpots:
    - It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.
    - It does not see code inside a macro.
  equivalents: { clippy: lines_filter_map_ok }
  conforming:
    rule:
      kind: call_expression
      has:
        field: function
        all:
          - { has: { field: field, regex: ^map_while$ } }
          - has:
              field: value
              kind: call_expression
              has: { field: function, all: [ { has: { field: field, regex: ^lines$ } } ] }
