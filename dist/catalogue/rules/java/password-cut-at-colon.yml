id: password-cut-at-colon
language: java
severity: error
message: A password may hold a colon, and this cuts it there. Write split(":", 2).
note: Only the first colon of `user:password` separates the two, so a user whose password has another cannot log in.
rule:
  all:
    - matches: splits-at-every-colon
    - matches: of-credentials
    - not: { matches: still-encoded }
utils:
  splits-at-every-colon:
    kind: method_invocation
    regex: split\(":"\)$
  of-credentials:
    any:
      - has:
          {
            field: object,
            regex: '(?i)(userInfo|(user|name)(And)?(Pass(word|wd)?|Pwd?)|credentials?|creds?)(\(\))?$',
          }
      - inside:
          {
            kind: variable_declarator,
            has: { field: name, regex: "(?i)^(user|name|username)(And)?(Pass|Pw)" },
          }
      - has: { field: object, regex: "[dD]ecode" }
        inside: { stopBy: end, kind: method_declaration, regex: '"Basic|BASIC' }
  still-encoded:
    inside: { stopBy: end, kind: method_declaration, regex: getRawUserInfo }
metadata:
  title: Split `user:password` at its first colon only
  blindSpots:
    - It knows credentials only by names such as `userInfo` or `nameAndPwd`, or as decoded text in a method that mentions `Basic`.
  conforming:
    rule: { kind: method_invocation, regex: 'split\(":", ?2\)$', matches: of-credentials }
  equivalents: { errorprone: StringSplitter }
  fixedIn:
    repo: gitblit-org/gitblit
    commit: 2551e848373035202a0a34b864049bc7e565ba91
    path: src/com/gitblit/AuthenticationFilter.java
