id: default-swallows-operator
language: typescript
severity: error
message: The operator applies only to the default. Put parentheses around the value and its default.
note: "`count ?? 0 + 1` means `count ?? (0 + 1)`, so a count that exists is never raised."
rule:
  all:
    - matches: has-default
    - matches: operates-on-default
    - not: { matches: same-truth }
utils:
  has-default: { kind: binary_expression, has: { field: operator, regex: ^(\?\?|\|\|)$ } }
  operates-on-default:
    has:
      field: right
      kind: binary_expression
      regex: ^0 [+-] |^(0|false|true) ([<>]=?|[=!]==?) (\d+|true|false)$
      has: { field: left, regex: ^(0|false|true)$ }
  same-truth:
    has: { field: right, regex: ^0 (>|!==?) 0$ }
metadata:
  title: Put parentheses around `value ?? 0` before using it
  blindSpots:
    - It sees only a default of `0`, `true` or `false`.
    - It leaves `count ?? 0 > 0` alone, which is true for the same counts.
  oftenHarmless: true
  fixedIn:
    repo: excalidraw/excalidraw
    commit: c99e81678bd13eb34c4f027472e8cd0b4121ba4d
    path: packages/excalidraw/components/MobileToolBar.tsx
