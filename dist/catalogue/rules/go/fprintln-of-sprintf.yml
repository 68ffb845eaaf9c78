id: fprintln-of-sprintf
language: go
severity: warning
message: Use $PKG.Fprintf, with a line end in the format.
note: Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.
rule:
  all:
    - matches: fprintln
    - any: [{ matches: format-and-values }, { matches: format-alone }]
transform:
  JOINED: { replace: { source: $FORMAT, replace: $, by: +"\n" } }
  LINE: { replace: { source: $JOINED, replace: '"\+"\\n"$', by: \n" } }
  REST: { replace: { source: $$$VALUES, replace: ^(.), by: ", $1" } }
fix: $PKG.Fprintf($WRITER, $LINE$REST)
utils:
  fprintln: { kind: call_expression, has: { field: function, regex: ^fmt\.Fprintln$ } }
  format-and-values:
    pattern:
      context: func _() { _ = $PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT, $$$VALUES)) }
      selector: call_expression
  format-alone:
    pattern:
      context: func _() { _ = $PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT)) }
      selector: call_expression
    not: { has: { stopBy: end, kind: call_expression, pattern: $FORMAT } }
metadata:
  title: Use `fmt.Fprintf` instead of `fmt.Fprintln` around `fmt.Sprintf`
  blindSpots:
    - It does not see `fmt` under a dot import, or a string that is first kept in a variable.
  equivalents: { golangci: staticcheck/S1038 }
  resolve: { fmt: { module: fmt } }
  conforming: { rule: { kind: call_expression, has: { field: function, regex: ^fmt\.Fprintf$ } } }
  fixedIn:
    repo: cli/cli
    commit: ac7b56fc61f04ee0f64a33570e65931b87657925
    path: command/root.go
