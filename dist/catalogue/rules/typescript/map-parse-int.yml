id: map-parse-int
language: typescript
severity: error
message: map passes the index as the radix. Write (text) => $PARSE(text, 10).
note: '`map` passes each index as the radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.'
rule:
  all:
    - matches: parse-int
    - matches: callback-of-map
    - matches: over-array
fix: (text) => $PARSE(text, 10)
utils:
  parse-int: { any: [{ pattern: parseInt }, { pattern: Number.parseInt }], pattern: $PARSE }
  callback-of-map:
    inside:
      kind: arguments
      inside: { kind: call_expression, has: { field: function, regex: \.(map|flatMap)$ } }
  over-array:
    any:
      - follows: { stopBy: end, matches: array }
      - inside: { inside: { has: { field: function, has: { field: object, matches: array } } } }
  array:
    any: [{ kind: array }, { has: { field: function, regex: \.(split|match|slice)$ } }]
metadata:
  title: Do not pass `parseInt` straight to `map`
  blindSpots:
    - It does not see `parseInt` under another name.
    - It sees only a literal array or the result of `split`, `match` or `slice`, since the `map` of an optional value passes no index.
  equivalents: { eslint: unicorn/no-array-callback-reference }
  resolve: { parseInt: {} }
  fixedIn:
    repo: OpenBookPrices/country-data
    commit: 593f363d284c294c8766651122b4a5a9ee35199f
    path: index.js
