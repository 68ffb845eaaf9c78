id: empty-xdg-variable
language: rust
severity: error
message: If this is set but empty, the path lands in the working directory. Keep the value only if it is an absolute path.
note: The XDG specification says that an empty variable means the default, but `env::var` returns it as a value.
rule:
  all:
    - matches: reads-base-directory
    - matches: makes-path
    - not: { matches: only-tests-presence }
    - not: { matches: left-to-helper }
    - not: { matches: one-of-candidates }
    - not: { matches: in-test }
utils:
  reads-base-directory:
    kind: call_expression
    regex: '^((::)?(std::)?env::)?var(_os)?\("XDG_(CONFIG|DATA|CACHE|STATE)_HOME"\)$'
  makes-path:
    inside:
      stopBy: end
      kind: function_item
      regex: Path(Buf)?::|\.join\(
      not: { regex: 'is_(empty|absolute|relative|dir)\b|(empty|absolute|exists|starts_with)\w*\(|[!=]= ""' }
  only-tests-presence:
    inside: { regex: '\.is_(ok|err|some|none)$' }
  left-to-helper: { inside: { kind: arguments } }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
  one-of-candidates:
    inside:
      kind: let_condition
      inside:
        not: { has: { kind: else_clause } }
        has: { field: consequence, matches: adds-candidate }
        inside: { precedes: { stopBy: end, matches: adds-candidate } }
  adds-candidate: { regex: '\.push\((Path(Buf)?::|\w+\.join\()' }
metadata:
  title: Treat an empty `XDG_*_HOME` as unset
  blindSpots:
    - It leaves alone a function that tests anything for being empty, absolute or there.
    - It does not see a value that a helper or a method called `var` reads, one that a helper is handed, or code inside a macro.
    - It leaves alone a path that is only added to a list of places to search, ahead of others.
  fixedIn:
    repo: wiedymi/shu
    commit: 6659b422d78cf6d4c8950818c1bc3511d4008a40
    path: src/commands/shell.rs
