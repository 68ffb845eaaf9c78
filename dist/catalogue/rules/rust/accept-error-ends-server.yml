id: accept-error-ends-server
language: rust
severity: error
message: One failed accept stops this loop from taking connections. Log the error, wait a moment and go on.
note: "`accept` fails for a moment when a client gives up early or open connections use up the file descriptors, and the listener is still good."
rule:
  all:
    - any: [{ matches: returns-error }, { matches: loops-while-ok }, { matches: selects-only-ok }]
    - matches: serves-many
    - not: { matches: in-test }
utils:
  returns-error:
    kind: try_expression
    regex: '^[\w.]*listener\s*\.accept\(\)(\s*\.await)?(\s*\.(context|with_context|map_err)\([^;]*\))?\?$'
  loops-while-ok:
    kind: let_condition
    regex: '^let Ok\([^=]*= [\w.]*listener\.accept\(\)(\.await)?$'
    inside: { kind: while_expression }
  selects-only-ok:
    kind: macro_invocation
    regex: 'Ok\([^=]*\) = [\w.]*listener\.accept\(\) =>|\w = [\w.]*listener\.accept\(\) => \{\s*let [^=]*= \w+\?;'
    not: { regex: 'Ok\([^=]*\) = [\w.]*listener\.accept\(\) =>(?s:.*)(else|(tick|sleep)\([^;]*\)) =>' }
  serves-many:
    inside:
      stopBy: { any: [{ kind: function_item }, { kind: async_block }, { kind: closure_expression }] }
      any: [{ kind: loop_expression }, { kind: while_expression }]
      regex: spawn\w*\(
  in-test:
    inside:
      { stopBy: end, follows: { kind: attribute_item, regex: '^#\[(cfg\((all\()?test|(\w+::)?test\b)' } }
metadata:
  title: Keep accepting after `accept` fails
  blindSpots:
    - It knows a listener by a name that ends in `listener`, and sees only a loop that spawns something.
    - It does not see a loop over `incoming()`, or whether a caller starts the loop again.
  fixedIn:
    repo: tokio-rs/axum
    commit: ef5663674cd42f02f66c760fd4aa3c984f48cc13
    path: axum/src/serve.rs
