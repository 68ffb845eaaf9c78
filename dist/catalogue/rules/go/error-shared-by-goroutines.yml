id: error-shared-by-goroutines
language: go
severity: error
message: The goroutines of this loop all write one err. Declare it inside the goroutine.
note: One goroutine's success can overwrite another's failure before that is checked, so the failure is lost or blamed on the wrong work.
rule:
  all:
    - matches: goroutine
    - matches: sets-outer-error
    - matches: one-of-many
    - not: { matches: takes-turns }
utils:
  goroutine:
    kind: func_literal
    inside:
      any:
        - { kind: call_expression, inside: { kind: go_statement } }
        - { kind: argument_list, inside: { has: { field: function, regex: \.Go$ } } }
  sets-outer-error:
    not: { regex: '^func\([^{]*\berr\b' }
    has:
      kind: assignment_statement
      regex: '^([\w.\[\]]+, )*err = [\w.]+\('
      not:
        any:
          - matches: in-scope-of-own
          - inside: { stopBy: { kind: func_literal }, matches: in-scope-of-own }
      stopBy: { kind: func_literal }
  in-scope-of-own:
    any:
      - follows: { stopBy: end, matches: declares-error }
      - has: { field: initializer, matches: declares-error }
  declares-error:
    any:
      - { kind: short_var_declaration, has: { field: left, regex: \berr\b } }
      - { kind: var_declaration, regex: \berr\b }
  one-of-many:
    inside:
      kind: for_statement
      stopBy: { any: [{ kind: func_literal }, { matches: in-scope-of-own }] }
  takes-turns:
    any:
      - regex: \.(Lock|Do)\(func|\.Lock\(
      - inside:
          {
            stopBy: { kind: for_statement },
            precedes: { stopBy: end, regex: '^(select|<-|return|break)|\.Wait\(' },
            inside: { kind: statement_list },
            not: { kind: for_statement },
          }
metadata:
  title: Give each goroutine its own `err`
  blindSpots:
    - It sees only a variable that is called `err`, and only goroutines that a loop starts.
    - It leaves alone a goroutine that takes a lock, and a loop that waits for each one.
  fixedIn:
    repo: schollz/croc
    commit: e0fe9053cb8ccf9138aa026e48093a74a562c3a3
    path: src/cli/cli.go
