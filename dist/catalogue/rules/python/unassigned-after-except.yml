id: unassigned-after-except
language: python
severity: error
message: After the handler, $NAME is read but has no value. Leave in the handler, or give $NAME a default.
note: The handler only logs and goes on, so the next read raises `UnboundLocalError`, or in a loop gets the value of the round before.
rule:
  all:
    - matches: last-assignment
    - matches: ends-try
    - matches: in-function
    - not: { matches: known-before }
utils:
  last-assignment:
    kind: expression_statement
    nthChild: { position: 1, reverse: true }
    has: { kind: assignment, has: { field: left, kind: identifier, pattern: $NAME } }
  ends-try:
    inside:
      any:
        - inside: { matches: try-that-goes-on }
        - inside:
            kind: with_statement
            nthChild: { position: 1, reverse: true }
            inside: { inside: { matches: try-that-goes-on } }
  try-that-goes-on:
    kind: try_statement
    all:
      - has: { matches: handler-that-only-logs }
      - not: { has: { kind: finally_clause, matches: mentions } }
      - precedes: { matches: surely-reads, stopBy: { regex: '\b(return|raise|continue|break)\b|exit\(' } }
      - not: { precedes: { stopBy: end, matches: assigns } }
  handler-that-only-logs:
    kind: except_clause
    regex: ^except
    has:
      kind: block
      not:
        has:
          regex: '^\w'
          not:
            regex: '^(pass\b|print\(|traceback\.print_exc\(|[\w.]*(?i:log)\w*[._](debug|info|warn|warning|error|exception)\()'
  reads:
    any:
      - { any: [{ kind: expression_statement }, { kind: return_statement }], matches: plainly-mentions }
      - has: { field: condition, matches: plainly-mentions }
      - has: { field: right, matches: plainly-mentions }
  surely-reads:
    any:
      - matches: reads
      - any: [{ kind: for_statement }, { kind: with_statement }]
        not: { regex: '\b(return|raise|continue|break)\b' }
        has: { field: body, has: { matches: reads } }
      - kind: try_statement
        not: { regex: 'except(:|.*\b(Exception|BaseException|NameError|UnboundLocalError)\b)' }
        has: { field: body, has: { nthChild: 1, matches: reads } }
  plainly-mentions:
    matches: mentions
    not: { regex: '\b(and|or|else|lambda)\b' }
  mentions:
    any: [{ matches: the-name }, { has: { stopBy: end, matches: the-name } }]
  the-name:
    kind: identifier
    pattern: $NAME
    not:
      any:
        - inside: { kind: attribute, field: attribute }
        - inside: { kind: keyword_argument, field: name }
  assigns:
    has:
      {
        stopBy: end,
        has: { field: left, matches: mentions },
        any: [{ kind: assignment }, { kind: for_in_clause }],
      }
  in-function: { inside: { stopBy: end, kind: function_definition } }
  known-before:
    any:
      - follows: { stopBy: end, matches: mentions }
      - inside:
          stopBy: { kind: function_definition }
          not: { kind: function_definition }
          follows: { stopBy: end, matches: mentions }
metadata:
  title: Do not read a variable that a handled exception left unassigned
  blindSpots:
    - It sees only the last assignment of the `try`, and only a handler that does nothing but log or pass.
    - It does not see a read that lies under a condition, or after a statement that may leave.
    - It leaves alone a name that the function mentions earlier or assigns again later.
  fixedIn:
    repo: beetbox/beets
    commit: 413666a82531bed46291f6e458aa78b92b1ee9c8
    path: beetsplug/scrub.py
