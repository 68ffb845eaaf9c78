id: error-page-saved
language: go
severity: error
message: Nothing reads $RESPONSE.StatusCode, so an error page is saved as the file. Check it first.
note: A request that is answered with 404 or 500 returns no error, so the server's error page is saved as if it were the download.
rule:
  all:
    - matches: request
    - matches: saves-body
    - not: { matches: asked-or-handed-on }
utils:
  request:
    kind: short_var_declaration
    all:
      - has: { field: left, has: { nthChild: 1, pattern: $RESPONSE } }
      - has: { field: right, regex: '^(http\.Get\(|[\w.()]*[cC]lient(\(\))?\.(Get|Do)\([^,]+\)$)' }
  saves-body:
    inside:
      regex: '\b(os\.(Create\w*|OpenFile|WriteFile)|ioutil\.(TempFile|WriteFile))\('
      not: { regex: (?i)sha256|checksum|digest }
    precedes:
      stopBy: end
      has:
        {
          stopBy: end,
          kind: selector_expression,
          regex: \.Body$,
          has: { field: operand, pattern: $RESPONSE },
        }
      any:
        - regex: '\bio\.Copy\(\w+, \w+\.Body\)'
        - regex: \.ReadAll\(
          has: { field: left, has: { nthChild: 1, pattern: $CONTENT } }
          precedes:
            stopBy: end
            regex: \.WriteFile\(
            has: { stopBy: end, kind: argument_list, has: { nthChild: 2, pattern: $CONTENT } }
  asked-or-handed-on:
    precedes:
      stopBy: end
      has:
        stopBy: end
        kind: identifier
        pattern: $RESPONSE
        not: { inside: { kind: selector_expression, regex: \.(Body|ContentLength)$ } }
metadata:
  title: Check the status of a download before saving it
  blindSpots:
    - It sees only a request and a file in one block, and leaves alone a block that takes a checksum.
    - It does not know whether a client's own transport turns a bad status into an error.
  resolve: { http: { module: net/http } }
  conforming:
    rule: { all: [{ matches: request }, { matches: saves-body }, { matches: asked-or-handed-on }] }
  fixedIn:
    repo: carolynvs/magex
    commit: 860df83a3674d42ae5adf4ecda1217044782ad2f
    path: pkg/downloads/download.go
