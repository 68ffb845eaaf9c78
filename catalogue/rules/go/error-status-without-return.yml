id: error-status-without-return
language: go
severity: error
message: "Return after this reply: the handler goes on from here."
note: Sending an error's status does not end the handler, which goes on to do the work that it has just refused.
rule:
  all:
    - matches: replies-with-error
    - matches: work-follows
    - not: { matches: cannot-fail }
utils:
  replies-with-error:
    kind: if_statement
    not: { has: { field: alternative, regex: . } }
    all:
      - has: { field: condition, regex: ^err != nil$ }
      - has:
          field: consequence
          not: { regex: '\b(return|continue|break|goto|panic)\b' }
          has:
            has:
              nthChild: { position: 1, reverse: true }
              regex: '^[\w.]+\.(WriteHeader|JSON|String|AbortWith\w+)\(([45]\d\d|http\.Status(Bad|Internal|Unauthorized|Forbidden|NotFound|Unprocessable))'
  work-follows:
    inside: { kind: statement_list }
    precedes:
      stopBy: { not: { kind: comment }, regex: \w }
      regex: '^\w.*\('
      not: { regex: '^(return|[\w.]+\.(WriteHeader|Write|Header|Abort|Encode)\(|.*(\(w\b|\.Write\())' }
  cannot-fail:
    any: [{ follows: { regex: '= \w+\.Marshal' } }, { regex: \.Abort, precedes: { regex: '\.Next\(\)$' } }]
metadata:
  title: Return after sending an error's status
  blindSpots:
    - It knows `WriteHeader` and the replies of Gin, under `if err != nil`. `http-error-without-return` covers `http.Error`.
    - It leaves alone a handler that only goes on to finish the reply.
  fixedIn:
    repo: eliben/code-for-blog
    commit: 3cfe1319dc51917ec61c1c2f38b0acef582a52c7
    path: 2021/go-rest-servers/gin/gorest-gin.go
