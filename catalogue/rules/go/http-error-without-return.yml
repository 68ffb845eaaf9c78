id: http-error-without-return
language: go
severity: error
message: 'Return after $PKG.Error: the handler goes on from here.'
note: '`http.Error` does not end the handler, which goes on to do the work that it has just refused.'
rule:
  all:
    - { all: [ { matches: error-reply }, { not: { matches: then-leaves } } ] }
    - { any: [ { matches: writes-again }, { matches: guard-falls-through } ] }
utils:
  error-reply:
    kind: expression_statement
    has:
      all:
        - pattern:
            context: func _() { _ = $PKG.Error($WRITER, $TEXT, $STATUS) }
            selector: call_expression
        - kind: call_expression
          has:
            field: function
            all:
              - { has: { field: field, regex: ^Error$ } }
              - { has: { field: operand, pattern: $PKG, matches: package } }
  package: { all: [ { matches: named-http }, { not: { matches: shadowed } } ] }
  named-http:
    any:
      - regex: ^http$
        not:
          inside:
            stopBy: end
            kind: source_file
            has:
              kind: import_declaration
              has:
                stopBy: end
                kind: import_spec
                regex: ^(http\s|".*/http"$)
                not: { has: { field: path, regex: ^"net/http"$ } }
      - inside:
          stopBy: end
          kind: source_file
          has:
            kind: import_declaration
            has:
              stopBy: end
              kind: import_spec
              all:
                - { has: { field: path, regex: ^"net/http"$ } }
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
  then-leaves: { inside: { kind: statement_list }, precedes: { stopBy: end, matches: jump } }
  jump:
    any:
      - any:
          - { kind: return_statement }
          - { kind: continue_statement }
          - { kind: break_statement }
          - { kind: goto_statement }
      - { kind: expression_statement, regex: '^(panic|[\w.()]+\.(Exit|Goexit|(Fatal|Panic)\w*))\(' }
  writes-again:
    any:
      - { matches: before-write }
      - inside:
          matches: before-write
          not:
            any:
              - { kind: function_declaration }
              - { kind: method_declaration }
              - { kind: func_literal }
          stopBy:
            any:
              - any:
                  - { kind: function_declaration }
                  - { kind: method_declaration }
                  - { kind: func_literal }
              - { matches: then-leaves }
  before-write:
    inside: { kind: statement_list }
    precedes: { has: { stopBy: end, pattern: $WRITER }, stopBy: { matches: jump } }
  guard-falls-through:
    inside:
      inside:
        inside:
          kind: if_statement
          not: { has: { field: alternative, regex: '.' } }
          inside: { kind: statement_list }
          precedes:
            not: { any: [ { kind: comment }, { matches: jump } ] }
            regex: \w
            stopBy: { matches: jump }
metadata:
  title: Return after `http.Error`
  blindSpots:
    - It does not see a reply that is written by a function of your own.
  equivalents: { golangci: gocritic/returnAfterHttpError }
  conforming: { rule: { all: [ { matches: error-reply }, { matches: then-leaves } ] } }
