id: unassigned-in-cleanup
language: python
severity: error
message: If this fails, the cleanup reads $NAME, which has no value. Assign it before the try.
note: When the call fails, the `finally` or the handler raises `UnboundLocalError`, so the real error is neither handled nor passed on.
rule:
  all:
    - matches: assigns-result
    - any: [{ matches: opens-before-cleanup }, { matches: ends-try-whose-handler-reads }]
    - not: { matches: handler-assigns }
    - matches: in-function
    - not: { matches: known-before }
utils:
  assigns-result:
    kind: expression_statement
    has: { kind: assignment, has: { field: left, kind: identifier, pattern: $NAME } }
  opens-before-cleanup:
    regex: '^\w+ = (await )?([\w.]*([oO]pen|[cC]onnect|[cC]onnection|\b(open|parse|read)_\w+|SMTP\w*|FTP\w*|IMAP\w*|ZipFile)|requests\.(get|post|put|patch|delete|head|request))\('
    inside:
      inside:
        kind: try_statement
        has:
          regex: '^(finally|except:|except [^:]*\b(Exception|BaseException|OSError|IOError|RequestException|ConnectionError|Timeout)\b)'
          matches: reads
  ends-try-whose-handler-reads:
    nthChild: { position: 1, reverse: true }
    has: { has: { field: right, regex: '[(\[]' } }
    inside: { inside: { kind: try_statement, has: { kind: except_clause, regex: ^except, matches: reads } } }
  reads:
    matches: mentions
    not: { any: [{ matches: assigns }, { regex: '\b(try:|class |import |locals\(|suppress\()' }] }
  handler-assigns:
    inside: { precedes: { stopBy: end, kind: except_clause, matches: assigns } }
  assigns:
    has:
      stopBy: end
      any:
        - { kind: as_pattern, has: { field: alias, matches: mentions } }
        - any: [{ kind: assignment }, { kind: for_statement }, { kind: for_in_clause }]
          has: { field: left, matches: mentions }
  mentions:
    any: [{ matches: the-name }, { has: { stopBy: end, matches: the-name } }]
  the-name:
    kind: identifier
    pattern: $NAME
    not:
      any:
        - inside: { kind: attribute, field: attribute }
        - inside: { kind: keyword_argument, field: name }
  in-function: { inside: { stopBy: end, kind: function_definition } }
  known-before:
    any:
      - follows: { stopBy: end, matches: mentions }
      - inside:
          stopBy: { kind: function_definition }
          not: { kind: function_definition }
          follows: { stopBy: end, matches: mentions }
metadata:
  title: Do not clean up a variable that the `try` may never have assigned
  blindSpots:
    - Unless the assignment ends the `try` and a handler reads it, it knows a call that may fail only by its name, such as `open` or `requests.get`.
    - Then it also leaves alone a handler of a narrow error, which a later statement may be the one to raise.
    - It leaves alone a name that the function mentions earlier, and a cleanup that has a `try` of its own.
  fixedIn:
    repo: beetbox/beets
    commit: f72172aaa203ce393efd66eb7af30740d68951af
    path: beets/ui/commands.py
