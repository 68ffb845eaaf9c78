id: append-after-sized-make
language: go
severity: error
message: $SLICE starts full of zero values, and append adds after them. Make it with length 0 and this capacity.
note: "`make([]T, n)` already holds n zero values, so appending leaves them in front of the real ones."
rule:
  all:
    - matches: sized-slice
    - matches: only-appended-to
    - not: { matches: length-is-zero }
    - not: { matches: joined-as-path }
    - not: { matches: zeros-sorted-last }
utils:
  sized-slice:
    kind: short_var_declaration
    all:
      - has: { field: right, regex: '^make\(\[\][^,]+, len\([^,]+\)$', not: { regex: '^make\(\[\]byte' } }
      - has: { field: left, has: { kind: identifier, pattern: $SLICE } }
  only-appended-to:
    all:
      - precedes: { stopBy: end, matches: appends }
      - not:
          precedes:
            stopBy: end
            any: [{ matches: appends }, { precedes: { stopBy: end, matches: appends } }]
            has:
              stopBy: end
              kind: identifier
              pattern: $SLICE
              not: { inside: { inside: { regex: '^(\w+ = )?append\(' } } }
  appends:
    has:
      stopBy: end
      kind: argument_list
      has: { nthChild: 1, pattern: $SLICE }
      inside: { has: { field: function, regex: ^append$ } }
  length-is-zero:
    all:
      - follows:
          { kind: var_declaration, not: { regex: "=" }, has: { has: { field: name, pattern: $EMPTY } } }
      - has: { field: right, has: { has: { field: arguments, has: { pattern: len($EMPTY) } } } }
  joined-as-path: { precedes: { stopBy: end, regex: 'path\.Join\(\w+\.\.\.\)' } }
  zeros-sorted-last: { precedes: { stopBy: end, regex: '^sort\.(Slice\w*\([^}]* > |Sort\(sort\.Reverse)' } }
metadata:
  title: Make a slice that is appended to with length 0
  blindSpots:
    - It sees only a length that is `len(…)`, and leaves slices of bytes alone.
    - It leaves alone parts that are joined as a path, which passes over empty ones.
    - It leaves alone a list that is then sorted from the largest down, since its zeros come last.
  equivalents: { golangci: makezero }
  conforming:
    rule: { kind: call_expression, regex: '^make\(\[\][^,]+, 0, ' }
  fixedIn:
    repo: etcd-io/etcd
    commit: cdc28507efda5bcaa389c568f7a093503a22119c
    path: etcdserver/corrupt.go
