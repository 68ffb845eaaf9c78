id: nil-returned-for-error
language: go
severity: error
message: This reports success although err is set. Return err, or say in a comment why it does not matter.
note: "`return nil` under `if err != nil` skips the rest of the work and tells the caller that it was done."
rule:
  all:
    - matches: only-returns-nil
    - matches: function-returns-error
    - matches: beside-checks-that-return-it
    - not: { matches: after-probe }
utils:
  only-returns-nil:
    kind: if_statement
    all:
      - has: { field: condition, regex: ^err != nil$ }
      - has: { field: consequence, regex: '^\{\s*return nil\s*\}$' }
    not: { any: [{ follows: { kind: comment } }, { follows: { follows: { kind: comment } } }] }
  function-returns-error:
    inside:
      stopBy: { any: [{ kind: function_declaration }, { kind: method_declaration }, { kind: func_literal }] }
      has: { field: result, regex: ^error$ }
  beside-checks-that-return-it:
    any:
      - follows: { stopBy: end, matches: returns-it }
      - precedes: { stopBy: end, matches: returns-it }
  returns-it: { kind: if_statement, regex: 'err != nil \{\s*return .*\berr\b' }
  after-probe:
    any: [{ matches: probes }, { follows: { matches: probes } }]
  probes:
    { regex: '(?i)= [\w.]*(find|look|stat\(|open|parse|read|atoi|marshal|decode|load|get\(|NewRequest)' }
metadata:
  title: Return the error that was just checked
  blindSpots:
    - It sees only functions whose one result is an error, and that return it elsewhere in the same block.
    - It leaves alone a check with a comment, and one after a call that looks something up, opens, parses or only builds a request.
  equivalents: { golangci: nilerr }
  conforming:
    rule: { kind: if_statement, regex: '^if err != nil \{\s*return err\s*\}$' }
  fixedIn:
    repo: cli/cli
    commit: 073ec3426be4e36fbd125d65f8a6aa76510eb85c
    path: pkg/cmd/gpg-key/delete/delete.go
