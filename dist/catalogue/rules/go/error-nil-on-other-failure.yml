id: error-nil-on-other-failure
language: go
severity: error
message: err is nil when only the other condition holds. Test that apart, and make an error for it.
note: In the branch of `err != nil || …` the error may be nil, so `err.Error()` panics, and returning it passes a bad status off as success.
rule:
  all:
    - matches: error-or-other
    - any: [{ matches: needs-error }, { matches: returns-it-for-bad-status }]
    - not: { matches: tells-them-apart }
    - not: { matches: only-to-be-safe }
utils:
  error-or-other:
    kind: if_statement
    has:
      field: condition
      regex: '^err != nil \|\||\|\|\s+err != nil$'
      not: { regex: '\berr\b[\s\S]*\berr\b' }
  needs-error:
    has:
      field: consequence
      regex: '\berr\.Error\(\)|\breturn (.*, )?errors\.(Wrapf?|WithStack|WithMessagef?)\(err\b'
  returns-it-for-bad-status:
    all:
      - has: { field: condition, regex: '\.StatusCode(\(\))? (!=|>=?) ' }
      - has: { field: consequence, has: { has: { kind: return_statement, regex: "^return (.*, )?err$" } } }
      - not: { has: { field: consequence, regex: 'return (.*, )?(?i:res\w*|r|true|false)(\.StatusCode)?, ' } }
  tells-them-apart: { has: { field: consequence, regex: '\berr(, \w+)* [!=:]?= |\bif ' } }
  only-to-be-safe:
    has:
      { field: condition, regex: '^(err != nil \|\| (\w+ == nil|!\w+\.Valid)|\w+ == nil \|\| err != nil)$' }
metadata:
  title: Do not rely on `err` where another condition leads to the same branch
  blindSpots:
    - It sees only an error that is called `err`.
    - It takes a plain `return err` as meant, unless the other condition is a bad HTTP status.
    - It leaves alone a test for a nil or invalid result, which mostly comes with an error.
    - It leaves alone a bad status that is returned with the response, or with a `true` or `false` that tells the caller.
  fixedIn:
    repo: nsqio/nsq
    commit: 1fb81dde19f39d1018f4229571bfc28b9e718687
    path: nsqd/lookup.go
