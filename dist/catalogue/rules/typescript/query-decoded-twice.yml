id: query-decoded-twice
language: typescript
severity: error
message: This query value is already decoded. Use it as it is.
note: A second `decodeURIComponent` throws on a value such as `100%`, and turns a `%2F` that belongs to the value into `/`.
rule:
  kind: call_expression
  all:
    - matches: decoding
    - any:
        - has: { field: arguments, has: { matches: query-value } }
        - matches: of-variable-with-query-value
utils:
  decoding:
    has: { field: function, regex: "^decodeURI(Component)?$" }
  query-value:
    regex: '^\(?([\w.?]*([sS]earch|[uU]rl|[qQ]uery)Params\??\.get\([^()]*\)|new URLSearchParams\([^()]*\)\.get\([^()]*\)|(req|request|router|ctx)\.query\.\w+)(!| as string)?\)?( (\|\||\?\?) (""|''''))?$'
  of-variable-with-query-value:
    all:
      - has: { field: arguments, has: { kind: identifier, pattern: $VALUE } }
      - inside:
          stopBy: end
          follows:
            stopBy: end
            kind: lexical_declaration
            has:
              all:
                - has: { field: name, pattern: $VALUE }
                - has: { field: value, matches: query-value }
metadata:
  title: Decode a query value once
  blindSpots:
    - It knows a parsed query by its name, such as `searchParams` or `req.query`, and cannot tell whether the sender encodes twice.
  fixedIn:
    repo: karakeep-app/karakeep
    commit: 633686b58c13fc9be9fa1354ae53cab222d37546
    path: apps/web/lib/hooks/bookmark-search.ts
