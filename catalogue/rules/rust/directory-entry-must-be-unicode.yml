id: directory-entry-must-be-unicode
language: rust
severity: error
message: This panics on a name that is not UTF-8. Use to_string_lossy, or handle the case.
note: A file name may be any bytes, so one odd file in a directory stops the program.
rule:
  all:
    - matches: demands-unicode
    - matches: of-name-on-disk
    - not: { matches: in-test }
    - not: { matches: in-build-script }
utils:
  demands-unicode:
    kind: call_expression
    has: { field: function, regex: '\.(to_str|into_string)\(\)\s*\.(unwrap|expect)$' }
  of-name-on-disk:
    regex: '^(\w*entry\s*\.(path|file_name)\(\)|(\w+::)*(current_dir|home_dir|current_exe)\(\))'
  in-test:
    {
      inside:
        { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } },
    }
  in-build-script:
    inside: { stopBy: end, kind: source_file, regex: '"cargo::?(rerun|rustc|warning)|"OUT_DIR"\)(\.|\?)' }
metadata:
  title: Do not unwrap the text of a name that comes from the disk
  blindSpots:
    - It sees only a variable named `…entry`, `current_dir`, `current_exe` and `home_dir`.
    - It does not see code inside a macro, and leaves build scripts alone.
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: '\.to_string_lossy$' } }
  fixedIn:
    repo: uutils/coreutils
    commit: 3e7594632bbdbcb4a299603acef78818160eac2b
    path: src/uu/ls/src/ls.rs
