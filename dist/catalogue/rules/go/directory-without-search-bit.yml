id: directory-without-search-bit
language: go
severity: error
message: Only root can enter a directory with this mode. Use 0o700 or 0o755.
note: Without the execute bit, a directory's owner can neither make nor open a file in it.
rule:
  all:
    - matches: makes-directory
    - matches: mode-of-file
utils:
  makes-directory: { kind: call_expression, has: { field: function, regex: ^os\.(Mkdir|MkdirAll)$ } }
  mode-of-file: { has: { field: arguments, has: { nthChild: 2, regex: "^0o?6[0246][0246]$" } } }
metadata:
  title: Give a new directory the execute bit
  blindSpots:
    - It sees only a mode that is a literal.
  resolve: { os: { module: os } }
  conforming:
    rule: { all: [{ matches: makes-directory }, { not: { matches: mode-of-file } }] }
  fixedIn:
    repo: restic/restic
    commit: 1cdbc8e1aa91a6789ba4c9b5ee49432fcec448ef
    path: src/restic/cmd/restic-server/server.go
