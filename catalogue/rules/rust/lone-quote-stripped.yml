id: lone-quote-stripped
language: rust
severity: error
message: One quote by itself both starts and ends the text, and the slice then panics. Use strip_prefix and strip_suffix.
note: For the text `"` both tests pass, and `[1..0]` panics, so one stray quote in the input stops the program.
rule:
  all:
    - matches: tests-both-ends
    - matches: cuts-both-ends
    - not: { matches: minds-length }
    - not: { matches: in-test }
utils:
  tests-both-ends:
    kind: if_expression
    has:
      field: condition
      any:
        - regex: starts_with\(.\\?".\)\s*&& [\w.]+\.ends_with\(.\\?".\)
        - regex: starts_with\(.\\?'.\)\s*&& [\w.]+\.ends_with\(.\\?'.\)
  cuts-both-ends:
    has: { field: consequence, regex: '\[1\.\.\(?[\w.]+\.len\(\) - 1\)?\]' }
  minds-length:
    inside: { stopBy: end, kind: function_item, regex: '\.len\(\) ([<>]=?|[=!]=) [123]\b' }
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Strip quotes with `strip_prefix` and `strip_suffix`
  blindSpots:
    - It does not know whether a parser has already made sure of both quotes.
    - It does not see code inside a macro.
  equivalents: { clippy: string_slice }
  conforming:
    rule: { kind: call_expression, regex: 'strip_suffix\(.\\?["''].\)$' }
  fixedIn:
    repo: lijunzh/koda
    commit: 020040662a896d84822e0e4d2f4bbf1114234c73
    path: koda-cli/src/input.rs
