id: open-without-truncate
language: rust
severity: error
message: Old content stays in this file. Add .truncate(true), or .append(true) or .truncate(false) if that is meant.
note: With `write` and `create` alone, a shorter text leaves the end of the old one in the file.
rule:
  all:
    - matches: opens
    - matches: writes-or-creates
    - not: { matches: says-what-stays }
    - not: { matches: only-touched }
    - not: { matches: only-locked }
    - not: { matches: allowed-in-clippy }
    - not: { matches: in-test }
utils:
  opens:
    kind: call_expression
    has:
      field: function
      regex: \.open$
      has: { field: value, regex: ^(\w+::)*(OpenOptions::new|File::options)\(\) }
  writes-or-creates:
    has: { field: function, all: [{ regex: \.write\(true\) }, { regex: \.create\(true\) }] }
  says-what-stays:
    has: { field: function, regex: \.(truncate|append|create_new|read)\( }
  only-touched:
    any:
      - inside: { kind: expression_statement, regex: ;$, stopBy: { not: { kind: try_expression } } }
      - inside: { kind: match_expression, field: value, regex: Ok\(_\) => }
  only-locked:
    has: { field: arguments, regex: (?i)lock }
  allowed-in-clippy:
    inside: { stopBy: end, follows: { kind: attribute_item, regex: suspicious_open_options } }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Say whether a file that is opened for writing is truncated
  blindSpots:
    - It sees only options that are set in one chain, and leaves alone a file that is also read or is named as a lock.
    - It does not see code inside a macro.
  equivalents: { clippy: suspicious_open_options }
  conforming: { rule: { all: [{ matches: opens }, { matches: says-what-stays }] } }
  fixedIn:
    repo: PierreBeucher/novops
    commit: 72756ac657ae48bcdba59ae961e68c6d80d78f7e
    path: src/lib.rs
