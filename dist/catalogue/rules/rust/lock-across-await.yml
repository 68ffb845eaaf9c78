id: lock-across-await
language: rust
severity: error
message: $GUARD is still held at an .await below. End its block first, or use an async lock.
note: A task that is suspended with a `std::sync` guard blocks every thread that wants the lock, which can deadlock the executor.
rule:
  all:
    - matches: takes-guard
    - matches: then-awaits
    - not: { matches: in-test }
utils:
  takes-guard:
    kind: let_declaration
    all:
      - has:
          field: value
          any:
            - has: { field: function, regex: \.(lock|read|write)\(\)\s*\.(unwrap|expect)$ }
            - { kind: try_expression, has: { has: { field: function, regex: \.lock\(\)\s*\.map_err$ } } }
      - has: { field: pattern, kind: identifier, pattern: $GUARD }
  then-awaits:
    precedes:
      stopBy: end
      all:
        - any:
            - kind: await_expression
            - not: { any: [{ kind: function_item }, { kind: closure_expression }, { kind: async_block }] }
              has:
                kind: await_expression
                stopBy:
                  any: [{ kind: function_item }, { kind: closure_expression }, { kind: async_block }]
        - not: { matches: gives-up-guard }
        - not: { follows: { stopBy: end, matches: gives-up-guard } }
  gives-up-guard:
    has: { stopBy: end, kind: arguments, has: { kind: identifier, pattern: $GUARD } }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Release a blocking lock before `.await`
  blindSpots:
    - It sees only guards from `lock()`, `read()` or `write()` followed by `unwrap`, `expect` or `map_err`.
    - It does not see code inside a macro.
  equivalents: { clippy: await_holding_lock }
  conforming: { rule: { all: [{ matches: takes-guard }, { not: { matches: then-awaits } }] } }
  fixedIn:
    repo: r0gue-io/pop-cli
    commit: 4c67a1eee2415edf21aaed99ed6a8de9152ae6a4
    path: crates/pop-common/src/api.rs
