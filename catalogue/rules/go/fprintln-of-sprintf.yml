id: fprintln-of-sprintf
language: go
severity: warning
message: Use $PKG.Fprintf, with a line end in the format.
note: Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.
rule:
  all: [ { matches: fprintln }, { any: [ { matches: format-and-values }, { matches: format-alone } ] } ]
transform:
  JOINED: { replace: { source: $FORMAT, replace: $, by: +"\n" } }
  LINE: { replace: { source: $JOINED, replace: '"\+"\\n"$', by: \n" } }
  REST: { replace: { source: $$$VALUES, replace: ^(.), by: ', $1' } }
fix: $PKG.Fprintf($WRITER, $LINE$REST)
utils:
  fprintln:
    kind: call_expression
    has:
      field: function
      all:
        - { has: { field: field, regex: ^Fprintln$ } }
        - { has: { field: operand, pattern: $PKG, matches: package } }
  package: { all: [ { matches: named-fmt }, { not: { matches: shadowed } } ] }
  named-fmt:
    any:
      - regex: ^fmt$
        not:
          inside:
            stopBy: end
            kind: source_file
            has:
              kind: import_declaration
              has:
                stopBy: end
                kind: import_spec
                regex: ^(fmt\s|".*/fmt"$)
                not: { has: { field: path, regex: ^"fmt"$ } }
      - inside:
          stopBy: end
          kind: source_file
          has:
            kind: import_declaration
            has:
              stopBy: end
              kind: import_spec
              all: [ { has: { field: path, regex: ^"fmt"$ } }, { has: { field: name, pattern: $PKG } } ]
  shadowed:
    inside:
      stopBy: end
      follows:
        stopBy: end
        any:
          - any: [ { kind: short_var_declaration }, { kind: range_clause } ]
            has: { field: left, has: { kind: identifier, pattern: $PKG } }
          - any: [ { kind: var_declaration }, { kind: parameter_list } ]
            has: { has: { kind: identifier, pattern: $PKG } }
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
  conforming:
    rule:
      kind: call_expression
      has:
        field: function
        all:
          - { has: { field: field, regex: ^Fprintf$ } }
          - { has: { field: operand, pattern: $PKG, matches: package } }
