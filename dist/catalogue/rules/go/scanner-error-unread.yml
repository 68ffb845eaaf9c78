id: scanner-error-unread
language: go
severity: error
message: Nothing reads $SCANNER.Err(), so input that is cut short passes as complete. Return it after the loop.
note: "`Scan` also stops at a read error or at a line of more than 64 KiB, and only `Err` tells that from the end of the input."
rule:
  all:
    - matches: new-scanner
    - matches: read-to-end
    - matches: input-from-outside
    - matches: could-return-error
    - not: { matches: asked-or-handed-on }
    - not: { matches: of-kernel-file }
    - not: { matches: of-short-local-lines }
utils:
  new-scanner:
    kind: short_var_declaration
    all:
      - has:
          field: right
          regex: ^bufio\.NewScanner\(
          not: { regex: '\((strings|bytes)\.New|\(&' }
      - has: { field: left, has: { kind: identifier, pattern: $SCANNER } }
  read-to-end:
    precedes: { stopBy: end, kind: for_statement, has: { pattern: $SCANNER.Scan() } }
  could-return-error:
    inside: { inside: { inside: { has: { field: result, regex: '\berror\)?$' } } } }
  asked-or-handed-on:
    precedes:
      stopBy: end
      has:
        stopBy: end
        kind: identifier
        pattern: $SCANNER
        not: { inside: { kind: selector_expression, regex: \.(Scan|Text|Bytes|Split|Buffer)$ } }
  of-kernel-file: { inside: { stopBy: end, kind: source_file, regex: '"/(proc|sys)\b' } }
  input-from-outside:
    any:
      [
        { regex: \.(Body|Stdin)\) },
        { follows: { stopBy: end, regex: '\.(Open|OpenFile|StdoutPipe|StderrPipe|Dial\w*)\(' } },
      ]
  of-short-local-lines:
    not: { regex: \.Body\) }
    precedes:
      stopBy: end
      kind: for_statement
      has: { pattern: $SCANNER.Scan() }
      regex: 'Split\w*\(|\.(Fields|Cut\w*|Contains|Match\w*|Find\w+|Sscan\w*)\(|\[:\d+\]'
metadata:
  title: Check `Err` after the loop of a `bufio.Scanner`
  blindSpots:
    - It looks only in functions that return an error, and leaves alone a scanner that is handed on.
    - It sees only a body, standard input, or a file, pipe or connection that the same block opens, and leaves alone files that name `/proc` or `/sys`.
    - It takes lines that the loop splits or searches to be of a known, short form, unless they come from a body.
  resolve: { bufio: { module: bufio } }
  conforming:
    rule: { all: [{ matches: new-scanner }, { matches: asked-or-handed-on }] }
  fixedIn:
    repo: jesseduffield/lazygit
    commit: 6bb8c180b2c44911775cd045b8c90a916de738d9
    path: pkg/commands/oscommands/cmd_obj_runner.go
