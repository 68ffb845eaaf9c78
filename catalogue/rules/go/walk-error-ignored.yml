id: walk-error-ignored
language: go
severity: error
message: $ENTRY is nil when the walk fails, so this panics. Check the error parameter first.
note: The callback gets a nil entry with an error when the root is missing or a file has just gone.
rule:
  all:
    - matches: walk-callback
    - matches: uses-entry-first
    - not: { matches: of-own-folder }
utils:
  walk-callback:
    kind: func_literal
    inside: { inside: { has: { field: function, regex: ^filepath\.(Walk|WalkDir)$ } } }
    all:
      - has: { field: parameters, has: { nthChild: 2, has: { field: name, pattern: $ENTRY } } }
      - has: { field: parameters, has: { nthChild: 3, has: { field: name, pattern: $ERROR } } }
  uses-entry-first:
    has:
      field: body
      has:
        has:
          all:
            - has: { stopBy: end, kind: selector_expression, has: { field: operand, pattern: $ENTRY } }
            - not: { matches: tests-either }
            - not: { follows: { stopBy: end, matches: tests-either } }
  tests-either:
    has:
      stopBy: end
      kind: identifier
      any:
        - { pattern: $ENTRY, not: { inside: { kind: selector_expression } } }
        - pattern: $ERROR
  of-own-folder:
    inside:
      stopBy: end
      any: [{ kind: function_declaration }, { kind: method_declaration }]
      regex: '\.(Mkdir\w*|TempDir|Stat)\(|(?i:unzip|untar|extract|unpack)|\.Walk(Dir)?\(te?mp(Dir)?,'
metadata:
  title: Check the error in a `filepath.Walk` callback first
  blindSpots:
    - It sees only a callback that is written in the call.
    - It leaves alone a function that makes, unpacks or checks a folder, or walks a temporary one.
  resolve: { filepath: { module: path/filepath } }
  conforming:
    rule: { all: [{ matches: walk-callback }, { not: { matches: uses-entry-first } }] }
  fixedIn:
    repo: nektos/act
    commit: ac5dd8feb876d37ae483376a137c57383577dace
    path: pkg/exprparser/functions.go
