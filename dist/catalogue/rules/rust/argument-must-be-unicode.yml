id: argument-must-be-unicode
language: rust
severity: error
message: This panics on an argument that is not UTF-8, as a file's name may be. Use args_os.
note: "`env::args` panics at the first argument that is not UTF-8, so the program crashes when it is given such a file."
rule:
  all:
    - any: [{ matches: arguments }, { matches: imported-arguments }]
    - any: [{ matches: handed-to-clap }, { matches: read-as-paths }]
    - not: { matches: in-test }
utils:
  arguments: { kind: call_expression, regex: '^(std::)?env::args\(\)$' }
  imported-arguments:
    pattern: args()
    inside: { stopBy: end, kind: source_file, regex: 'env::(\{[^}]*)?args[,;}]' }
  handed-to-clap:
    inside: { kind: arguments, follows: { regex: (parse|matches)_from$ } }
  read-as-paths:
    all:
      - inside:
          stopBy: { not: { any: [{ kind: field_expression }, { kind: call_expression }] } }
          any: [{ kind: for_expression }, { regex: '\.(collect|peekable)$' }]
      - inside:
          stopBy: end
          kind: function_item
          regex: '(PathBuf::from|Path::new|File::open|fs::read\w*)\(&?\w*arg|(parse|matches)_from\(|\.files\b'
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Read arguments that may be paths with `args_os`
  blindSpots:
    - It sees only a function that hands the arguments to clap, makes a path of one, or fills a field called `files`.
    - It does not see `args().nth(1)`, or code inside a macro.
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: args_os$ } }
  fixedIn:
    repo: trailofbits/necessist
    commit: 04a87fa3c05d1383b4d6a0f12f72f8d20b968672
    path: necessist/src/main.rs
