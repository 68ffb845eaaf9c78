id: failed-result-reported
language: go
severity: error
message: $VALUE is a zero value after this failure, so the message does not show what was given. Print the original.
note: A failed assertion, lookup or parse gives a zero value, so the message reads "want a string, got string" or "unknown name ''".
rule:
  all:
    - any: [{ matches: not-found }, { matches: not-parsed }]
    - matches: prints-result
utils:
  not-found:
    kind: if_statement
    regex: '^if (.*; )?!(ok|found|exists?) \{'
    any:
      [{ has: { field: initializer, matches: looks-up } }, { regex: "^if !", follows: { matches: looks-up } }]
  looks-up:
    matches: two-results
    has: { field: right, has: { any: [{ kind: type_assertion_expression }, { kind: index_expression }] } }
  not-parsed:
    kind: if_statement
    regex: '^if err != nil \{'
    follows:
      matches: two-results
      has: { field: right, regex: '^(strconv|time|url|netip|uuid)\.(Atoi|Parse\w*)\(' }
    not: { matches: prints-input }
  prints-input:
    all:
      - follows:
          {
            has:
              {
                field: right,
                has: { has: { field: arguments, has: { kind: identifier, pattern: $INPUT } } },
              },
          }
      - has: { stopBy: end, kind: argument_list, has: { pattern: $INPUT } }
  two-results:
    any: [{ kind: short_var_declaration }, { kind: assignment_statement }]
    has: { field: left, regex: '^\w+, \w+$', has: { nthChild: 1, pattern: $VALUE } }
  prints-result:
    has:
      field: consequence
      not: { has: { stopBy: end, has: { field: left, has: { pattern: $VALUE } } } }
      has:
        stopBy: end
        kind: argument_list
        inside: { has: { field: function, regex: '\.(Errorf|Sprintf|Printf|Wrapf|Fatal\w*|Warn\w*)$' } }
        has:
          {
            any:
              [{ pattern: $VALUE }, { kind: selector_expression, has: { field: operand, pattern: $VALUE } }],
          }
metadata:
  title: Print what was given, not the result of the failure
  minor: true
  blindSpots:
    - It sees only a check that follows at once, and only the parsers of a few packages.
  fixedIn:
    repo: gohugoio/hugo
    commit: 306573def0e20ec16ee5c447981cc09ed8bb7ec7
    path: tpl/resources/resources.go
