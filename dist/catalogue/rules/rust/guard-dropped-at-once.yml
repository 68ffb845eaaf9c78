id: guard-dropped-at-once
language: rust
severity: error
message: let _ drops this guard at once. Name it, as in let _guard, or call drop to show that this is meant.
note: "`let _ =` drops a lock guard, a permit or a span at once, so the code after it runs without it."
rule:
  all:
    - matches: takes-guard
    - matches: unnamed
    - matches: before-more-code
    - not: { matches: in-test }
utils:
  takes-guard:
    kind: let_declaration
    has:
      field: value
      any:
        - regex: \.(lock|lock_owned|read|write|acquire|acquire_owned)\(\)\s*\.await(\?|\s*\.(unwrap|expect)\([^()]*\))?$
        - regex: \.lock\(\)\s*\.(unwrap|expect)\([^()]*\)$
        - kind: call_expression
          has:
            field: function
            regex: \.(enter|entered)$
            has: { field: value, regex: (?i)span|runtime|handle|^rt$ }
  unnamed:
    has: { field: pattern, regex: ^_$ }
  before-more-code:
    precedes:
      regex: \w
      not: { any: [{ kind: line_comment }, { kind: block_comment }, { regex: ^Ok\(\(\)\)$ }] }
      stopBy: end
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Bind a guard to a name, not to `_`
  blindSpots:
    - It knows guards only by the names of the methods that return them.
    - It does not see code inside a macro.
  conforming: { rule: { all: [{ matches: takes-guard }, { not: { matches: unnamed } }] } }
  fixedIn:
    repo: davidB/tracing-opentelemetry-instrumentation-sdk
    commit: 3e35c7d9eb4d6680c65f83f650044fe35e8aea84
    path: axum-tracing-opentelemetry/src/middleware/trace_extractor.rs
