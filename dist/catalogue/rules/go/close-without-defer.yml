id: close-without-defer
language: go
severity: error
message: $FILE stays open on a path that returns early. Defer $FILE.Close() once the error is checked.
note: A file that is closed only by hand stays open when the function returns early.
rule:
  all:
    - matches: opens-file
    - not: { matches: handed-on }
    - matches: returns-before-close
    - not: { matches: in-loop }
    - not: { matches: ends-with-error }
utils:
  opens-file:
    kind: short_var_declaration
    all:
      - has:
          field: right
          has: { has: { field: function, regex: ^os\.(Open|OpenFile|Create|CreateTemp)$ } }
      - has: { field: left, has: { kind: identifier, pattern: $FILE, nthChild: 1 } }
  handed-on:
    precedes:
      stopBy: end
      any:
        - { any: [{ kind: defer_statement }, { kind: go_statement }], matches: uses-file }
        - has: { stopBy: end, kind: func_literal, has: { stopBy: end, matches: names-release } }
  uses-file:
    has:
      stopBy: end
      kind: identifier
      pattern: $FILE
      not: { inside: { inside: { kind: assignment_statement, field: left } } }
  names-release: { kind: selector_expression, regex: \.Close$, has: { field: operand, pattern: $FILE } }
  returns-before-close:
    precedes:
      stopBy: end
      all:
        - any: [{ matches: uses-file }, { matches: after-use }]
        - matches: leaves-early
        - not: { matches: after-release }
        - not: { matches: returns-file }
        - not: { matches: on-disk-failure }
  on-disk-failure:
    any:
      - has: { field: initializer, matches: only-touches-file }
      - { regex: "^if err != nil", follows: { matches: only-touches-file } }
  only-touches-file:
    has:
      field: right
      has:
        has:
          field: function
          any:
            [
              { has: { field: operand, pattern: $FILE } },
              { regex: '^(pem\.Encode|fmt\.Fprint\w*|io\.WriteString)$' },
            ]
  after-use:
    follows:
      stopBy: end
      all: [{ matches: uses-file }, { follows: { stopBy: end, matches: opens-file } }]
  leaves-early:
    pattern: $BRANCH
    all:
      - has: { matches: return-while-held, stopBy: { kind: func_literal } }
      - not: { matches: may-release }
      - precedes: { stopBy: end, has: { stopBy: end, matches: names-release } }
  return-while-held:
    kind: return_statement
    not:
      any:
        - has: { stopBy: end, matches: names-release }
        - matches: after-release
        - inside:
            stopBy: end
            all: [{ inside: { stopBy: end, pattern: $BRANCH } }, { matches: after-release }]
  after-release:
    follows: { stopBy: end, matches: may-release }
  may-release:
    any:
      - has:
          matches: names-release
          stopBy:
            kind: statement_list
            has:
              any:
                - kind: return_statement
                - kind: continue_statement
                - kind: expression_statement
                  regex: ^(panic|[\w.()]+\.(Exit|Goexit|(Fatal|Panic)\w*))\(
      - has: { stopBy: end, kind: func_literal, has: { stopBy: end, matches: names-release } }
  returns-file:
    has: { stopBy: end, kind: return_statement, has: { has: { kind: identifier, pattern: $FILE } } }
  in-loop: { inside: { kind: for_statement, stopBy: { kind: func_literal } } }
  ends-with-error:
    inside:
      stopBy: end
      kind: source_file
      has: { kind: import_declaration, regex: '"flag"|/(cobra|kong|kingpin|urfave/cli)\b' }
metadata:
  title: Close a file with `defer`
  blindSpots:
    - It sees only files that `:=` takes straight from package `os`.
    - It leaves alone a return for a failed call of the file itself, such as `Write`, which is too rare to use up descriptors.
    - It leaves alone a file that is opened in a loop, where `defer` would be wrong.
    - It leaves alone a file of code that reads the command line, where an error ends the program.
  resolve: { os: { module: os } }
  conforming: { rule: { all: [{ matches: opens-file }, { matches: handed-on }] } }
  fixedIn:
    repo: juicedata/juicefs
    commit: 4fd95d2ec1f09af117e298a574163be5e7e1380d
    path: pkg/object/file.go
