id: error-matched-by-text
language: go
severity: warning
message: Tell errors apart with errors.Is or errors.As, not by their text.
note: A test of an error's text fails silently when the error is wrapped, reworded or translated.
rule:
  any:
    - matches: searches-text
    - matches: compares-text
    - matches: switches-on-text
utils:
  searches-text:
    kind: call_expression
    all:
      - has: { field: function, regex: ^strings\.(Contains|HasPrefix|HasSuffix|EqualFold)$ }
      - has:
          field: arguments
          has:
            nthChild: 1
            any:
              - matches: error-text
              - { regex: ^strings\.ToLower\(, has: { field: arguments, has: { matches: error-text } } }
  error-text:
    pattern: $ERROR.Error()
  compares-text:
    kind: binary_expression
    all:
      - has: { matches: error-text }
      - has: { field: operator, regex: ^(==|!=)$ }
      - has: { any: [{ kind: interpreted_string_literal }, { kind: raw_string_literal }], regex: ^... }
  switches-on-text: { matches: error-text, inside: { kind: expression_switch_statement, field: value } }
metadata:
  title: Tell errors apart with `errors.Is` or `errors.As`, not by their text
  blindSpots:
    - It does not see text that is first kept in a variable.
    - It cannot know whether the error's package offers anything better than text.
  resolve: { strings: { module: strings } }
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: ^errors\.(Is|As|AsType)$ } }
