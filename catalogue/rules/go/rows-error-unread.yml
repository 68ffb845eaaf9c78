id: rows-error-unread
language: go
severity: error
message: Nothing reads $ROWS.Err(), so a result that is cut short passes as complete. Check it after the loop.
note: "`Next` also returns false when the connection drops or the query is cancelled, and only `Err` tells that from the last row."
rule:
  all:
    - matches: query
    - matches: read-to-end
    - not: { matches: asked-or-handed-on }
    - not: { matches: one-row }
utils:
  query:
    kind: short_var_declaration
    all:
      - has: { field: right, has: { has: { field: function, regex: \.(Query|QueryContext|Queryx)$ } } }
      - has: { field: left, has: { kind: identifier, nthChild: 1, pattern: $ROWS } }
  one-row: { regex: '(?i)\bLIMIT 1;?\s*["`]' }
  read-to-end:
    precedes:
      stopBy: end
      kind: for_statement
      regex: \.Scan\(
      has: { pattern: $ROWS.Next() }
  asked-or-handed-on:
    precedes:
      stopBy: end
      has:
        stopBy: end
        kind: identifier
        pattern: $ROWS
        not: { inside: { kind: selector_expression, regex: \.(Next|Scan|Columns)$ } }
        any:
          - not: { inside: { kind: selector_expression, regex: \.Close$ } }
          - not: { inside: { stopBy: end, kind: defer_statement } }
metadata:
  title: Check `Err` after a loop over SQL rows
  blindSpots:
    - It leaves alone rows that are handed on, or closed by hand, and a query with `LIMIT 1`.
  equivalents: { golangci: rowserrcheck }
  conforming:
    rule: { all: [{ matches: query }, { matches: asked-or-handed-on }] }
  fixedIn:
    repo: aarondl/sqlboiler
    commit: 5477c208406f86770b736530fe3480d1a2b8f01d
    path: drivers/sqlboiler-mssql/driver/mssql.go
