id: endless-lines
language: rust
severity: error
message: This loops forever if the reader keeps failing. Use map_while(Result::ok), or handle the error.
note: A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.
rule:
  all:
    - matches: skips-errors
    - matches: of-reader
utils:
  skips-errors:
    any:
      - pattern: $SOURCE.lines().flatten()
      - any: [{ pattern: $SOURCE.lines().filter_map($_) }, { pattern: $SOURCE.lines().flat_map($_) }]
        has: { field: arguments, regex: ^\(((\w+::)*Result::ok|\|\w+\| \w+\.ok\(\))\)$ }
  of-reader:
    has: { field: function, stopBy: end, pattern: $SOURCE, matches: reader }
  reader:
    any:
      - { matches: reader-type, not: { kind: identifier } }
      - all:
          - { kind: identifier, pattern: $VARIABLE }
          - inside: { stopBy: end, matches: after-declaration }
          - not: { inside: { stopBy: end, follows: { stopBy: end, matches: declares-another } } }
  reader-type:
    regex: ^(&mut )?((impl|dyn) )?(\w+::)*((BufReader|BufRead)\b|stdin\(\))
  after-declaration:
    follows: { stopBy: end, matches: declares-it }
  declares-it:
    any:
      - { kind: let_declaration, matches: binds-variable, has: { field: value, matches: reader-type } }
      - { kind: parameters, has: { matches: binds-variable, has: { field: type, matches: reader-type } } }
  binds-variable:
    has: { field: pattern, stopBy: end, kind: identifier, pattern: $VARIABLE }
  declares-another:
    kind: let_declaration
    all:
      - matches: binds-variable
      - not: { matches: declares-it }
      - any: [{ matches: after-declaration }, { inside: { stopBy: end, matches: after-declaration } }]
metadata:
  title: Stop reading `lines()` at the first error
  blindSpots:
    - It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.
    - It does not see code inside a macro.
  equivalents: { clippy: lines_filter_map_ok }
  conforming: { rule: { pattern: $_.lines().map_while($_) } }
  fixedIn:
    repo: starship/starship
    commit: 006fbf0dd5b28f2d2f4f69a82c9a5a9a5344ac26
    path: src/modules/aws.rs
