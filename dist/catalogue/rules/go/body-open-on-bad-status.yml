id: body-open-on-bad-status
language: go
severity: error
message: This returns before $RESPONSE.Body is closed. Move the defer above the check.
note: A body that is not closed keeps its connection and two goroutines, once for every failed request.
rule:
  all:
    - matches: leaves-on-status
    - matches: closed-only-later
    - not: { matches: given-or-read }
    - not: { matches: in-command }
utils:
  leaves-on-status:
    kind: if_statement
    all:
      - has:
          field: condition
          not: { regex: '\berr\b|== (204|304|http\.StatusNo(Content|tModified))' }
          has:
            {
              stopBy: end,
              kind: selector_expression,
              regex: \.StatusCode$,
              has: { field: operand, pattern: $RESPONSE },
            }
      - has: { field: consequence, has: { has: { kind: return_statement } } }
      - not: { regex: Close }
      - not:
          {
            has:
              {
                stopBy: end,
                kind: identifier,
                pattern: $RESPONSE,
                not: { inside: { kind: selector_expression } },
              },
          }
  closed-only-later:
    all:
      - precedes: { stopBy: end, kind: defer_statement, matches: closes-body }
      - not: { follows: { stopBy: end, matches: closes-body } }
  closes-body: { regex: Close, matches: uses-body }
  uses-body:
    has:
      { stopBy: end, kind: selector_expression, regex: \.Body$, has: { field: operand, pattern: $RESPONSE } }
  given-or-read:
    any:
      - inside:
          stopBy: end
          has: { field: parameters, has: { has: { field: name, pattern: $RESPONSE } } }
      - follows: { stopBy: end, matches: uses-body }
  in-command:
    inside:
      {
        stopBy: end,
        kind: source_file,
        has: { kind: package_clause, regex: '\b(main|cmd|commands?)$|test(ing|utils?)?$|mock' },
      }
metadata:
  title: Defer the close of a response's body before checking its status
  blindSpots:
    - It sees only a check of `StatusCode` in the block that defers the close.
    - It leaves alone a response that is a parameter, or whose body was read before, and the packages of commands and of tests, which end soon after.
  conforming:
    rule: { matches: leaves-on-status, follows: { stopBy: end, matches: closes-body } }
  fixedIn:
    repo: goreleaser/goreleaser
    commit: 75f9bf1405400ffb65cfeff42b2dee0492149261
    path: internal/pipe/telegram/telegram.go
