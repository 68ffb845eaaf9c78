id: context-after-group-wait
language: go
severity: error
message: $CTX is cancelled once $GROUP.Wait returns, but is used after that. Keep the outer context under its own name.
note: "`Wait` cancels the context that `errgroup.WithContext` returned, even when all went well."
rule:
  all:
    - matches: group-context
    - matches: used-after-wait
utils:
  group-context:
    kind: short_var_declaration
    all:
      - has: { field: right, regex: ^errgroup\.WithContext\( }
      - has: { field: left, has: { nthChild: 1, pattern: $GROUP } }
      - has: { field: left, has: { nthChild: 2, pattern: $CTX } }
  used-after-wait:
    precedes:
      stopBy: end
      not: { any: [{ kind: go_statement }, { kind: defer_statement }] }
      has: { pattern: $GROUP.Wait(), stopBy: { kind: block } }
      precedes:
        stopBy: end
        has:
          stopBy: { kind: block }
          kind: argument_list
          has: { kind: identifier, pattern: $CTX }
          not: { inside: { regex: (?i)^\S*(log|debug|info|warn|error|span|trace|config) } }
metadata:
  title: Do not use an errgroup's context after `Wait`
  blindSpots:
    - It sees only a use in the same block as the `Wait`.
  conforming:
    rule: { all: [{ matches: group-context }, { not: { matches: used-after-wait } }] }
  fixedIn:
    repo: restic/restic
    commit: aaf1c44362b0bc1c192ca98d0ca3255e9c4215b2
    path: internal/repository/repack.go
