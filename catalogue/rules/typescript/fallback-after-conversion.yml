id: fallback-after-conversion
language: typescript
severity: error
message: The conversion hides a missing value, so this fallback is never used. Put it inside the call.
note: '`Number(undefined) ?? 1` is `NaN`, and `String(undefined) || ""` is the word "undefined".'
rule:
  kind: binary_expression
  any:
    - matches: number-or-else
    - matches: string-or-empty
utils:
  number-or-else:
    all:
      - has: { field: operator, regex: '^\?\?$' }
      - has:
          field: left
          kind: call_expression
          has: { field: function, regex: '^(Number|(Number\.)?parse(Int|Float))$' }
      - not: { has: { field: right, regex: ^(undefined|NaN)$ } }
  string-or-empty:
    all:
      - has: { field: operator, regex: '^(\|\||\?\?)$' }
      - has: { field: left, pattern: String($VALUE), regex: '^String\([\w.?]+\)$' }
      - has: { field: right, regex: '^(""|'''')$' }
metadata:
  title: Apply a fallback before `Number` or `String`, not after
  blindSpots:
    - It cannot tell whether the value is ever missing.
  fixedIn:
    repo: sct/overseerr
    commit: 96f3861c90e96c8c6c375d464d9580b1c848fcc9
    path: server/routes/media.ts
