id: response-sent-twice
language: typescript
severity: error
message: The handler answers again after this. Return here, or use status() where more follows.
note: A second answer to one request throws `ERR_HTTP_HEADERS_SENT`, and without `return` the handler also does the work that it has just refused.
rule:
  any:
    - all: [{ matches: answer }, { matches: ends-branch-before-another }]
    - matches: chained-to-send-status
utils:
  answer:
    kind: expression_statement
    matches: answers
  answers:
    regex: '^(return )?(res|response)\s*\.(status\([^()]*\)\s*\.)?(send|json|sendStatus|redirect|render)\('
  ends-branch-before-another:
    any:
      - inside: { matches: branch-before-answer }
      - nthChild: { position: 1, reverse: true, ofRule: { not: { kind: comment } } }
        inside: { kind: statement_block, inside: { matches: branch-before-answer } }
  branch-before-answer:
    kind: if_statement
    not: { has: { kind: else_clause } }
    precedes:
      stopBy: { regex: headersSent }
      any:
        - matches: answers
        - { kind: try_statement, has: { field: body, has: { matches: answers } } }
        - regex: ^(return )?next\(\)
  chained-to-send-status:
    kind: call_expression
    regex: ^(res|response)\s*\.sendStatus\(\w+\)\s*\.(json|send)\([^)]
    has: { field: function, regex: \)\s*\.(json|send)$ }
metadata:
  title: Answer a request once
  blindSpots:
    - It sees only a response that is called `res` or `response`, and a second answer that no further condition guards.
  fixedIn:
    repo: sahat/hackathon-starter
    commit: 3c8ce271862ecf61edf17f5c083cada77c882608
    path: controllers/api.js
