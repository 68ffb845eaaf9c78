id: instant-minus-duration
language: rust
severity: error
message: This can panic when the machine has just started. Use checked_sub, or compare with elapsed.
note: On some systems, such as Windows, an `Instant` cannot lie before the boot, and the subtraction panics.
rule:
  all:
    - matches: subtracts-from-now
    - matches: of-long-duration
    - not: { matches: in-test }
utils:
  subtracts-from-now:
    kind: binary_expression
    all:
      - has: { field: left, regex: ^(\w+::)*Instant::now\(\)$ }
      - has: { field: operator, regex: ^-$ }
  of-long-duration:
    has: { field: right, regex: '^(\w+::)*Duration::from_(secs\((\d[\d_]{2,}|\d+ \*)|mins|hours)' }
  in-test:
    {
      inside:
        { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } },
    }
metadata:
  title: Do not subtract a long time from `Instant::now()`
  blindSpots:
    - It sees only a `Duration` that is written in place.
    - It does not see code inside a macro.
  equivalents: { clippy: unchecked_time_subtraction }
  fixedIn:
    repo: EasyTier/EasyTier
    commit: fa3e208668867c0d20b65d0d9828b29e7bb4af98
    path: easytier/src/common/stats_manager.rs
