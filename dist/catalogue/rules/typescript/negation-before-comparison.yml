id: negation-before-comparison
language: typescript
severity: error
message: The ! applies before the comparison, so a boolean is compared. Use the opposite operator.
note: '`!kind === "file"` compares `true` or `false` with a string, and so never holds.'
rule:
  all:
    - matches: compares-negation
    - matches: with-other-type
utils:
  compares-negation:
    kind: binary_expression
    all:
      - has: { field: left, kind: unary_expression, regex: "^![^!]" }
      - has: { field: operator, regex: "^[=!]==$" }
  with-other-type:
    has: { field: right, regex: '^([''"]|-?\d|undefined$|null$)' }
metadata:
  title: Negate a comparison with `!==`, not with `!` before it
  blindSpots:
    - It sees only a strict comparison with a literal.
  equivalents: { eslint: unicorn/no-negation-in-equality-check }
  oftenHarmless: true
  fixedIn:
    repo: NodeBB/NodeBB
    commit: bc4b19b4d73c7a3c9709d2ee0ef45c892f1137fc
    path: src/api/flags.js
