id: default-overrides-false
language: typescript
severity: error
message: This is true even when the setting is false. Use ?? true.
note: "`setting || true` is never false, so nobody can turn the setting off."
rule:
  all:
    - matches: or-true
    - matches: of-a-switch
utils:
  or-true: { kind: binary_expression, regex: '\|\| true$', has: { field: right, kind: "true" } }
  of-a-switch:
    has:
      field: left
      kind: member_expression
      has:
        field: property
        regex: ^(is|has|use|show|allow|enable|include|auto|should|can)[A-Z_]|^(active|enabled|visible|secure)$|Enabled$
metadata:
  title: Default a switch to `true` with `??`
  blindSpots:
    - It knows a switch only by a property's name, such as `enabled` or `showTitle`.
  fixedIn:
    repo: stackblitz-labs/bolt.diy
    commit: 5afccf7a01e543e4aa00b0b3e1af8874de877b10
    path: app/lib/hooks/useSettings.tsx
