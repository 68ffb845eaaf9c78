id: replace-first-only
language: typescript
severity: error
message: This replaces only the first one. Use replaceAll, or a regex with the g flag.
note: "`replace` with a string stops after one match, so the rest of the path or the text stays as it was."
rule:
  all:
    - matches: replace
    - any:
        - matches: of-separator
        - matches: of-sign-to-escape
utils:
  replace: { kind: call_expression, has: { field: function, regex: \.replace$ } }
  of-separator:
    has: { field: arguments, regex: '^\(([''"/]\\\\[''"/]|(path\.)?sep), ?[''"]/[''"]\)$' }
  of-sign-to-escape:
    has: { field: arguments, regex: '^\([''"/](\\?[''"<>&]|\\\\)[''"/], ?[''"](\\\\.{1,2}|&#?\w+;)[''"]\)$' }
metadata:
  title: Replace every separator and every sign to escape
  blindSpots:
    - It sees only a backslash that becomes `/`, and a quote, a backslash or a sign of HTML that is escaped.
  fixedIn:
    repo: webpack/webpack
    commit: b01d694740ebea7732c1758901af331ee31ebc0c
    path: lib/json/JsonGenerator.js
