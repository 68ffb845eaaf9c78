id: sorted-result-dropped
language: python
severity: error
message: This changes nothing, and its result is dropped. Assign it, sort in place, or write a loop.
note: "`sorted` and `reversed` leave their argument as it is, and `map` and `filter` call nothing until they are read."
rule:
  all:
    - matches: builtin-call
    - matches: statement
    - not: { matches: tried }
    - not: { matches: map-of-python-2 }
utils:
  builtin-call:
    kind: call
    regex: ^(sorted|reversed|map|filter)\(
    has: { field: function, kind: identifier }
  statement:
    inside: { any: [{ kind: expression_statement }, { kind: block }, { kind: module }] }
  tried:
    inside: { stopBy: { kind: function_definition }, kind: try_statement, regex: \bTypeError\b }
  map-of-python-2:
    regex: ^(map|filter)
    inside: { stopBy: end, kind: module, regex: '\n\s*print [''"\w]|\n\s*except [\w.]+, \w+:' }
metadata:
  title: Use what `sorted`, `reversed`, `map` and `filter` return
  blindSpots:
    - It takes a call under `except TypeError` for a test of whether the items can be sorted.
    - It leaves `map` and `filter` alone in a file with the syntax of Python 2, where they ran at once.
  resolve: { sorted: {}, reversed: {}, map: {}, filter: {} }
  fixedIn:
    repo: ntasfi/PyGame-Learning-Environment
    commit: bd3fc3b1845c4c614003ec74c286e1a32e02f24b
    path: ple/games/flappybird/__init__.py
