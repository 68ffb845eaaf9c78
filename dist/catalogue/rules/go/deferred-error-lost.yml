id: deferred-error-lost
language: go
severity: error
message: err is not a named result, so the caller never sees this error. Name the function's results.
note: A deferred function runs after the results are set, so a failed commit or close that it stores in a local variable is returned as success.
rule:
  all:
    - matches: sets-error
    - matches: deferred-without-named-result
    - not: { matches: read-afterwards }
utils:
  sets-error:
    {
      kind: assignment_statement,
      regex: "^err = ",
      inside: { kind: statement_list },
      not: { regex: "^err = nil" },
    }
  deferred-without-named-result:
    inside:
      stopBy: { kind: func_literal }
      kind: func_literal
      not: { regex: '\berr(, \w+)* :=|\berr error' }
      inside:
        inside:
          kind: defer_statement
          regex: ^defer func
          follows: { stopBy: end, regex: '^((\w+, )*err :=|var err )' }
          not: { follows: { stopBy: end, kind: defer_statement, regex: \berr\b } }
          inside:
            stopBy:
              { any: [{ kind: function_declaration }, { kind: method_declaration }, { kind: func_literal }] }
            has: { field: result, regex: '\berror\)?$', not: { regex: \berr\b } }
  read-afterwards:
    any: [{ matches: before-read }, { inside: { stopBy: { kind: func_literal }, matches: before-read } }]
  before-read: { inside: { kind: statement_list }, precedes: { stopBy: end, regex: \berr\b } }
metadata:
  title: Name the result that a deferred function sets
  blindSpots:
    - It sees only an error that is called `err`.
  conforming:
    rule:
      {
        matches: sets-error,
        inside:
          {
            stopBy: end,
            kind: defer_statement,
            inside: { stopBy: end, has: { field: result, regex: \berr\b } },
          },
      }
  fixedIn:
    repo: restic/restic
    commit: 62520bb7b420c760fed8d690bd667a12a1a4abed
    path: internal/backend/sftp/sftp.go
