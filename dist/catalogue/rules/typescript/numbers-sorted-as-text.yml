id: numbers-sorted-as-text
language: typescript
severity: error
message: Without a comparator, sort puts 10 before 9. Pass (a, b) => a - b.
note: "`sort()` compares items as strings, even when they are numbers."
rule:
  all:
    - matches: default-sort
    - matches: of-numbers
    - not: { matches: as-key }
utils:
  default-sort: { kind: call_expression, regex: \.(sort|toSorted)\(\)$ }
  of-numbers:
    has:
      field: function
      has:
        field: object
        any:
          - matches: numbers
          - kind: identifier
            pattern: $LIST
            inside:
              stopBy: end
              follows:
                stopBy: end
                any:
                  - has: { matches: declares-numbers }
                  - has: { stopBy: end, pattern: $LIST.push($$$), regex: '\((i|idx|index)\)$' }
                  - has:
                      stopBy: end
                      kind: assignment_expression
                      all:
                        [
                          { has: { field: left, pattern: $LIST } },
                          { has: { field: right, matches: numbers } },
                        ]
  declares-numbers:
    kind: variable_declarator
    has: { field: name, pattern: $LIST }
    any: [{ regex: '^\w+: (number\[\]|Array<number>) ' }, { has: { field: value, matches: numbers } }]
  numbers:
    kind: call_expression
    regex: \.map\((Number|parseFloat|\(\w+, (i|idx|index)\) => (i|idx|index)|\(?\w+\)? => (\+\w+|(Number|(Number\.)?parse(Int|Float))\([^()]*\)))\)$
  as-key:
    inside: { kind: member_expression, regex: \.(join|toString)$ }
metadata:
  title: Sort numbers with a comparator
  blindSpots:
    - It knows numbers only from `map(Number)` and its kin, a variable of type `number[]`, or collected indexes.
  equivalents: { eslint: "@typescript-eslint/require-array-sort-compare", biome: useArraySortCompare }
  fixedIn:
    repo: Automattic/mongoose
    commit: d2e059001844edda9a76e3fc06e742802c84b80b
    path: lib/model.js
