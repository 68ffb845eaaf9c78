id: error-matched-by-text
language: go
severity: warning
message: Tell errors apart with errors.Is or errors.As, not by their text.
note: A test of an error's text fails silently when the error is wrapped, reworded or translated.
rule:
  any: [ { matches: searches-text }, { matches: compares-text }, { matches: switches-on-text } ]
utils:
  searches-text:
    all:
      - kind: call_expression
        has:
          field: function
          all:
            - { has: { field: field, regex: ^(Contains|HasPrefix|HasSuffix|EqualFold)$ } }
            - { has: { field: operand, pattern: $PKG, matches: package } }
      - has:
          field: arguments
          has:
            nthChild: 1
            any:
              - { matches: error-text }
              - all:
                  - kind: call_expression
                    has:
                      field: function
                      all:
                        - { has: { field: field, regex: ^ToLower$ } }
                        - { has: { field: operand, pattern: $PKG, matches: package } }
                  - { has: { field: arguments, has: { matches: error-text } } }
  package: { all: [ { matches: named-strings }, { not: { matches: shadowed } } ] }
  named-strings:
    any:
      - regex: ^strings$
        not:
          inside:
            stopBy: end
            kind: source_file
            has:
              kind: import_declaration
              has:
                stopBy: end
                kind: import_spec
                regex: ^(strings\s|".*/strings"$)
                not: { has: { field: path, regex: ^"strings"$ } }
      - inside:
          stopBy: end
          kind: source_file
          has:
            kind: import_declaration
            has:
              stopBy: end
              kind: import_spec
              all:
                - { has: { field: path, regex: ^"strings"$ } }
                - { has: { field: name, pattern: $PKG } }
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
  error-text: { pattern: { context: 'func _() { _ = $ERROR.Error() }', selector: call_expression } }
  compares-text:
    kind: binary_expression
    all:
      - { has: { matches: error-text } }
      - { has: { field: operator, regex: ^(==|!=)$ } }
      - has:
          any: [ { kind: interpreted_string_literal }, { kind: raw_string_literal } ]
          regex: ^...
  switches-on-text: { matches: error-text, inside: { kind: expression_switch_statement, field: value } }
metadata:
  title: Tell errors apart with `errors.Is` or `errors.As`, not by their text
  blindSpots:
    - It does not see text that is first kept in a variable.
    - It cannot know whether the error's package offers anything better than text.
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: '^errors\.(Is|As|AsType)$' } }
