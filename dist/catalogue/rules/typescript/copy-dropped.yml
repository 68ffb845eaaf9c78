id: copy-dropped
language: typescript
severity: error
message: This method returns a new value, which is dropped here. Assign the result.
note: "`concat` and the methods of a string change nothing in place, so as a statement they do nothing."
rule:
  all:
    - matches: copying-call
    - matches: statement
    - not: { matches: takes-more }
utils:
  copying-call:
    kind: call_expression
    any:
      - has:
          {
            field: function,
            regex: \.(concat|toLowerCase|toUpperCase)$,
            not: { regex: ^this\.\w+$|\)\.concat$ },
          }
      - all:
          - has: { field: function, regex: \.(replace|replaceAll)$ }
          - has:
              field: arguments
              all: [{ has: { nthChild: 1, kind: regex } }, { has: { nthChild: 2, kind: string } }]
          - not: { inside: { stopBy: end, kind: program, regex: "[mM]agic-?[sS]tring" } }
  statement:
    inside: { kind: expression_statement }
  # A `concat` with several arguments is mostly a library's, and reports to a callback.
  takes-more: { has: { field: arguments, has: { nthChild: 2, not: { kind: string } } } }
metadata:
  title: Keep what `concat` and `replace` return
  blindSpots:
    - It sees `replace` only with a regex and a string, and cannot tell an array from an object whose `concat` changes it.
  fixedIn:
    repo: ant-design/ant-design
    commit: 451d01b082bc9142ecfda0663fcb4b88534afdd2
    path: components/tree/util.ts
