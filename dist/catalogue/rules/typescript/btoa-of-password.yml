id: btoa-of-password
language: typescript
severity: error
message: This fails for a password outside ASCII. Encode the text as UTF-8 first.
note: "`btoa` throws on a letter such as `ł` or `€`, and writes `é` as a Latin-1 byte where servers read UTF-8, so that user cannot log in."
rule:
  all:
    - matches: call-of-btoa
    - matches: given-password
    - not: { matches: encoded-first }
utils:
  call-of-btoa:
    kind: call_expression
    has: { field: function, regex: '^(window\.|globalThis\.)?btoa$' }
  given-password:
    has: { field: arguments, regex: '[pP]assword|[pP]asswd|\b(pass|pwd)\b' }
  encoded-first:
    any:
      - regex: "[eE]ncode|[uU][tT][fF]-?8|fromC|[hH]ash|[eE]ncrypt|[bB]ytes|[bB]inary"
      - has: { field: arguments, has: { kind: call_expression, has: { field: function, kind: identifier } } }
      - inside:
          stopBy: end
          follows: { stopBy: end, regex: '^(var|let|const) password = .*\bunescape\(' }
metadata:
  title: Encode a password as UTF-8 before `btoa`
  blindSpots:
    - It sees only an argument that names a password, not other text and not a pair that was joined earlier.
  fixedIn:
    repo: axios/axios
    commit: 5effc0827e2134744d27529cb36970994768263b
    path: lib/adapters/xhr.js
