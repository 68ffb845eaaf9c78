id: concatenation-as-condition
language: typescript
severity: error
message: The whole joined string is tested here, and it is never empty. Put parentheses around the choice.
note: '`"Hi " + name || "you"` joins first, so the other value is never used, and before `?` the text is lost too.'
rule:
  all:
    - matches: concatenation
    - matches: tested
    - not: { matches: already-guarded }
    - not: { matches: message-or-its-error }
utils:
  concatenation:
    kind: binary_expression
    all:
      - has: { field: operator, regex: ^\+$ }
      - has: { kind: string, regex: ^..., stopBy: { not: { kind: binary_expression } } }
  tested:
    precedes: { regex: ^(\?|\|\||\?\?)$ }
  already-guarded:
    all:
      - has: { field: right, pattern: $VALUE }
      - inside:
          stopBy: end
          any: [{ kind: if_statement }, { kind: ternary_expression }]
          has:
            field: condition
            any: [{ pattern: $VALUE }, { kind: parenthesized_expression, has: { pattern: $VALUE } }]
  message-or-its-error:
    all:
      - has: { field: right, any: [{ pattern: $ERROR.message }, { pattern: $ERROR.stack }] }
      - inside: { has: { field: right, pattern: $ERROR } }
metadata:
  title: Put parentheses around a choice within a joined string
  blindSpots:
    - It sees only a join with a literal in quotes.
    - It leaves `"Failed " + error.message || error` alone, since an error has a message.
  oftenHarmless: true
  fixedIn:
    repo: NodeBB/NodeBB
    commit: f714c713f34cd9d55c2a2f21b7b40bb8d4d61852
    path: public/src/forum/admin/plugins.js
