id: signal-taken-for-success
language: rust
severity: error
message: A child that crashed or was killed has no code, and here counts as a success. Test success(), or fall back on a code that is not 0.
note: "`ExitStatus::code` is `None` when a signal ended the child, as after a segfault or when memory ran out."
rule:
  all:
    - matches: exit-code
    - any: [{ matches: defaults-to-zero }, { matches: fails-only-with-code }]
    - not: { matches: tests-otherwise }
    - not: { matches: in-test }
utils:
  exit-code:
    pattern: $_.code()
    regex: '(?i)(status|exit\w*|(wait|status)\(\)[^;]*?)\s*\.code\(\)$'
  defaults-to-zero:
    inside: { inside: { regex: '\.unwrap_or(\(0\)|_default\(\))$' } }
    not: { inside: { stopBy: end, kind: function_item, regex: (?i)ctrl.?c|sigint } }
  fails-only-with-code:
    inside:
      kind: let_condition
      inside:
        regex: 'exit\(|bail!|return Err'
        not: { has: { kind: else_clause } }
        inside: { not: { precedes: { stopBy: end, regex: '^(return |Err\(|[\w:]*(bail!|panic!|exit\())' } } }
  tests-otherwise:
    inside: { stopBy: end, kind: function_item, regex: '\.(success|signal)\(\)' }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Count a child that a signal ended as failed
  blindSpots:
    - It knows an exit status by a name such as `status`, and does not see code inside a macro.
    - It leaves alone a function that calls `success` or `signal`.
  fixedIn:
    repo: mozilla/sccache
    commit: 2a0a7bc388ce903565e7a4a9086a54840ab9d263
    path: src/compiler/nvcc.rs
