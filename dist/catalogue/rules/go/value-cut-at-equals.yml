id: value-cut-at-equals
language: go
severity: error
message: A value may hold = too, and is cut there. Use strings.Cut.
note: "`Split` cuts at every `=`, so a value such as a URL or a Base64 key loses its end."
rule:
  all:
    - matches: splits-at-every-equals
    - matches: of-environment
    - matches: takes-second-part
    - not: { matches: skips-longer-ones }
utils:
  splits-at-every-equals:
    kind: short_var_declaration
    all:
      - has: { field: right, regex: '^strings\.Split\(.*, "="\)$' }
      - has: { field: left, has: { pattern: $PARTS } }
  of-environment:
    inside: { stopBy: end, kind: for_statement, has: { kind: range_clause, regex: "(?i)range .*env" } }
  takes-second-part:
    precedes:
      {
        stopBy: end,
        has:
          { stopBy: end, kind: index_expression, regex: '\[1\]$', has: { field: operand, pattern: $PARTS } },
      }
  skips-longer-ones: { precedes: { stopBy: end, regex: '^if len\(\w+\) [=!]= 2\b' } }
metadata:
  title: Split an environment variable at its first `=` only
  blindSpots:
    - It sees only a loop over something with `env` in its name.
    - It leaves alone code that asks for exactly two parts, which skips such a value and does not cut it.
  resolve: { strings: { module: strings } }
  conforming:
    rule: { kind: call_expression, regex: '^strings\.(Cut|SplitN)\(.*, "="' }
  fixedIn:
    repo: goreleaser/goreleaser
    commit: 3e0b7fbd46c048e1b945ab5b67046e26f49a8f40
    path: pipeline/build/ldflags.go
