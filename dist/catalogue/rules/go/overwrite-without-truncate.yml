id: overwrite-without-truncate
language: go
severity: error
message: Old content stays in this file. Add os.O_TRUNC, or os.O_APPEND or os.O_EXCL if that is meant.
note: With `O_CREATE` and `O_WRONLY` alone, a shorter text leaves the end of the old one in the file.
rule:
  all:
    - matches: opens-to-write
    - not: { matches: says-what-stays }
    - matches: then-writes
    - not: { matches: known-to-be-new }
utils:
  opens-to-write:
    kind: call_expression
    all:
      - has: { field: function, regex: ^os\.OpenFile$ }
      - has:
          {
            field: arguments,
            has:
              {
                nthChild: 2,
                regex: ^(os\.O_\w+\s*\|?\s*)+$,
                all: [{ regex: O_CREATE }, { regex: O_WRONLY }],
              },
          }
  says-what-stays:
    inside:
      stopBy: end
      any: [{ kind: function_declaration }, { kind: method_declaration }]
      regex: O_TRUNC|O_APPEND|O_EXCL|\.(Truncate|Seek|WriteAt)\(|\b(tar|zip)\.|Temp(Dir)?\(|os\.Rename\(
  then-writes:
    inside:
      inside:
        has: { field: left, has: { nthChild: 1, pattern: $FILE } }
        precedes:
          stopBy: end
          has:
            stopBy: end
            kind: call_expression
            any:
              - has:
                  { field: function, regex: \.(Write|WriteString)$, has: { field: operand, pattern: $FILE } }
              - all:
                  - has:
                      {
                        field: function,
                        regex: \.(Copy\w*|Fprint\w*|NewEncoder|NewWriter|Encode|Execute|WriteString)$,
                      }
                  - has: { field: arguments, has: { nthChild: 1, pattern: $FILE } }
  known-to-be-new:
    has: { field: arguments, has: { nthChild: 1, pattern: $PATH } }
    inside:
      stopBy: end
      any:
        - {
            matches: looks-for-it,
            has: { field: condition, regex: '^(os\.IsNotExist\(|errors\.Is\(.*NotExist)' },
          }
        - follows:
            stopBy: end
            matches: looks-for-it
            all:
              - has: { field: condition, regex: '^(err == nil|!os\.IsNotExist\(err\))$' }
              - has: { field: consequence, has: { has: { kind: return_statement } } }
  looks-for-it:
    kind: if_statement
    has:
      field: initializer
      regex: os\.(Stat|Lstat|Open)\(
      has: { stopBy: end, kind: argument_list, has: { pattern: $PATH } }
metadata:
  title: Truncate a file that is written anew
  blindSpots:
    - It sees only flags that are spelt out, and leaves alone functions that unpack an archive or make a temporary folder.
    - It leaves alone a function that renames a file, since what it writes is new each time.
    - It leaves alone a file that an `if` has just found to be missing.
  resolve: { os: { module: os } }
  conforming:
    rule: { all: [{ matches: opens-to-write }, { matches: says-what-stays }] }
  fixedIn:
    repo: cli/cli
    commit: dd8c5c9dae205ef7c2450eeedfda26ff22fdea29
    path: pkg/cmd/release/download/download.go
