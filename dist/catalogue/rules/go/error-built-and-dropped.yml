id: error-built-and-dropped
language: go
severity: error
message: This error is built and then dropped. Return it.
note: Building an error does nothing by itself, so the function goes on as if all were well.
rule:
  all:
    - matches: builds-error
    - matches: result-dropped
    - not: { matches: then-exits }
utils:
  builds-error:
    kind: call_expression
    has:
      { field: function, regex: ^(fmt\.Errorf|errors\.(New|Errorf|Join|Wrap|Wrapf|WithMessage|WithStack))$ }
  result-dropped: { inside: { kind: expression_statement } }
  then-exits: { inside: { precedes: { regex: '^(os\.Exit|panic|log\.Fatal\w*)\(' } } }
metadata:
  title: Return the error that was built
  blindSpots:
    - It knows only the functions of `fmt` and of packages that are called `errors`.
    - It leaves alone an error right before an exit or a panic, where only the message is lost.
  equivalents: { golangci: govet/unusedresult staticcheck/SA4017 errcheck }
  conforming:
    rule: { all: [{ matches: builds-error }, { not: { matches: result-dropped } }] }
  fixedIn:
    repo: helm/helm
    commit: d5bf6efebcddac00edbce5d66fbdf793c78bb3fd
    path: cmd/helm/fetch.go
