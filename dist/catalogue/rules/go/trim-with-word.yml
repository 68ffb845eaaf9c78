id: trim-with-word
language: go
severity: error
message: This removes any of these letters, not the word. Use TrimPrefix or TrimSuffix.
note: '`Trim`, `TrimLeft` and `TrimRight` take a set of characters: `TrimRight("logo.go", ".go")` is `"l"`.'
rule:
  all:
    - matches: trims-set
    - matches: of-word
utils:
  trims-set: { kind: call_expression, has: { field: function, regex: ^strings\.(Trim|TrimLeft|TrimRight)$ } }
  of-word:
    has:
      field: arguments
      has:
        nthChild: 2
        kind: interpreted_string_literal
        regex: '^"[./_-]*[A-Za-z][a-z]+[\w./:= -]*"$'
        not: { regex: (?i)abc|xyz|aeiou|012 }
metadata:
  title: Remove a word with `TrimPrefix` or `TrimSuffix`
  blindSpots:
    - It sees only a literal.
  resolve: { strings: { module: strings } }
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: '^strings\.Trim(Prefix|Suffix)$' } }
  fixedIn:
    repo: syncthing/syncthing
    commit: e6866ee980ac78805b6d7336bb760378979032d9
    path: internal/upnp/upnp.go
