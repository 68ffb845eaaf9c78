id: pipe-read-after-wait
language: rust
severity: error
message: This pipe is read only once the child has ended, and a child that fills it never ends. Read it first, or on another thread.
note: A child blocks when it has written more than its pipe holds, so the wait for it hangs or times out.
rule:
  all:
    - matches: takes-output
    - matches: after-wait
    - not: { matches: asks-for-version }
    - not: { matches: in-test }
utils:
  takes-output:
    kind: field_expression
    all:
      - has: { field: field, regex: ^(stdout|stderr|wait_with_output)$ }
      - has: { field: value, pattern: $CHILD, not: { regex: ^out } }
  after-wait:
    inside:
      stopBy: { kind: function_item }
      not: { any: [{ kind: function_item }, { kind: match_arm }] }
      follows:
        stopBy: { kind: expression_statement, regex: '^[\w.]+\.kill\(\)' }
        regex: wait
        not: { regex: ^let _ = }
        has: { stopBy: { matches: branch }, matches: waits }
  waits:
    kind: field_expression
    all:
      - has: { field: field, regex: ^(wait|try_wait|wait_timeout)$ }
      - has: { field: value, pattern: $CHILD }
  branch:
    any:
      - kind: match_block
      - kind: else_clause
      - kind: closure_expression
      - { kind: block, inside: { kind: if_expression } }
  asks-for-version:
    inside: { stopBy: end, kind: function_item, regex: '"-*version"' }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Read a child's output before waiting for it
  blindSpots:
    - It does not know how much the child writes, but leaves alone one that is asked for its version.
    - It does not see a pipe that is taken before the wait and read after it, or a wait inside a macro.
  fixedIn:
    repo: dandavison/delta
    commit: 4f6ab57023446c162fc09a1b514cbccaf68513fd
    path: src/main.rs
