id: environment-must-be-unicode
language: rust
severity: error
message: This panics if any variable is not UTF-8, even one that you do not need. Use vars_os.
note: "`env::vars` panics at the first name or value that is not UTF-8, whoever set it."
rule:
  all:
    - matches: all-variables
    - not: { matches: in-test }
    - not: { matches: in-build-script }
utils:
  all-variables: { kind: call_expression, has: { field: function, regex: ^(std::)?env::vars$ } }
  in-test:
    {
      inside:
        { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } },
    }
  in-build-script:
    inside: { stopBy: end, kind: source_file, regex: '"cargo::?(rerun|rustc|warning)|"OUT_DIR"\)(\.|\?)' }
metadata:
  title: Read the whole environment with `vars_os`
  blindSpots:
    - It does not see `vars` when it is imported by itself.
    - It does not see code inside a macro, and leaves build scripts alone.
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: "env::vars_os$" } }
  fixedIn:
    repo: uutils/coreutils
    commit: 5d4abd88e95c628310d0a79c341cae25b51e8345
    path: src/uu/env/src/env.rs
