id: failed-assertion-reported
language: go
severity: error
message: After a failed assertion $VALUE is a zero value, so %T does not show what was given. Print the original.
note: The message names the type that was wanted, or `<nil>`, as in "want a string, got string".
rule:
  all:
    - matches: prints-type-on-failure
    - matches: of-asserted-value
utils:
  prints-type-on-failure:
    kind: if_statement
    all:
      - has: { field: condition, regex: ^!ok$ }
      - has: { field: consequence, regex: "%T" }
  of-asserted-value:
    all:
      - follows:
          kind: short_var_declaration
          all:
            - has: { field: right, has: { kind: type_assertion_expression } }
            - has: { field: left, regex: ", ok$", has: { nthChild: 1, pattern: $VALUE } }
      - has:
          field: consequence
          has:
            { stopBy: end, kind: argument_list, regex: '^\("[^%]*%T', has: { nthChild: 2, pattern: $VALUE } }
metadata:
  title: Print the type of the value that failed an assertion
  blindSpots:
    - It sees only an `if !ok` that follows the assertion at once.
  fixedIn:
    repo: gohugoio/hugo
    commit: 306573def0e20ec16ee5c447981cc09ed8bb7ec7
    path: tpl/resources/resources.go
