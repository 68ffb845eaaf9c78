id: http-error-without-return
language: go
severity: error
message: "Return after $PKG.Error: the handler goes on from here."
note: "`http.Error` does not end the handler, which goes on to do the work that it has just refused."
rule:
  all:
    - matches: error-reply
    - not: { matches: then-leaves }
    - any: [{ matches: writes-again }, { matches: guard-falls-through }]
    - not: { matches: cannot-fail }
utils:
  error-reply: { kind: expression_statement, has: { pattern: "http.Error($WRITER, $TEXT, $STATUS)" } }
  then-leaves: { inside: { kind: statement_list }, precedes: { stopBy: end, matches: jump } }
  jump:
    regex: ^((return|continue|break|goto)\b|(panic|[\w.()]+\.(Exit|Goexit|(Fatal|Panic)\w*))\()
  writes-again:
    any:
      - matches: before-write
      - inside:
          matches: before-write
          not: { matches: function }
          stopBy: { any: [{ matches: function }, { matches: then-leaves }] }
  before-write:
    inside: { kind: statement_list }
    precedes: { has: { stopBy: end, pattern: $WRITER }, stopBy: { matches: jump } }
  function:
    any: [{ kind: function_declaration }, { kind: method_declaration }, { kind: func_literal }]
  guard-falls-through:
    inside:
      inside:
        inside:
          kind: if_statement
          not: { has: { field: alternative, regex: "." } }
          inside: { kind: statement_list }
          precedes:
            not: { any: [{ kind: comment }, { matches: jump }] }
            regex: \w
            stopBy: { matches: jump }
  cannot-fail:
    inside: { inside: { inside: { kind: if_statement, follows: { regex: '^\w+, err :?= json\.Marshal' } } } }
metadata:
  title: Return after `http.Error`
  blindSpots:
    - It does not see a reply that is written by a function of your own.
    - It leaves alone the check after `json.Marshal`, which seldom can fail.
  equivalents: { golangci: gocritic/returnAfterHttpError }
  resolve: { http: { module: net/http } }
  conforming: { rule: { all: [{ matches: error-reply }, { matches: then-leaves }] } }
  fixedIn:
    repo: syncthing/syncthing
    commit: 4dfb9d7c83ed172f12ae19408517961f4a49beeb
    path: lib/api/api.go
