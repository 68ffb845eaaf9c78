id: editor-taken-for-program
language: rust
severity: error
message: This may hold arguments, as in "code --wait", and then no such program is found. Split it into words, or run it through a shell.
note: "`EDITOR`, `VISUAL` and `PAGER` hold a command line, not the name of a program."
rule:
  all:
    - matches: reads-command-line
    - matches: run-whole
    - not: { matches: splits }
utils:
  reads-command-line:
    kind: let_declaration
    regex: 'var(_os)?\("(EDITOR|VISUAL|PAGER)"\)'
    has: { field: pattern, pattern: $COMMAND }
  run-whole:
    precedes:
      stopBy: end
      has:
        stopBy: end
        any: [{ pattern: $RUN($COMMAND) }, { pattern: $RUN(&$COMMAND) }]
        has: { field: function, regex: '(Command::\w+|\bwhich)$' }
  splits:
    inside: { stopBy: end, kind: function_item, regex: '(?i)split|shlex|"[-/]c"' }
metadata:
  title: Split `EDITOR` into a program and its arguments
  blindSpots:
    - It sees the value only where one function reads it into a variable, and runs it or looks it up with `which`.
  fixedIn:
    repo: marcusbuffett/pipe-rename
    commit: 024301666b656d82032599b4ca29299d4e82d386
    path: src/main.rs
