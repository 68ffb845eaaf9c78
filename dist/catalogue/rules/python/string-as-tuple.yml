id: string-as-tuple
language: python
severity: error
message: This is a string, so in looks for any part of it. Add a comma to make a tuple, or compare with ==.
note: '`("admin")` is not a tuple, so `role in ("admin")` also holds for `"ad"` and `""`, and raises for `None`.'
rule:
  all:
    - matches: word-in-parentheses
    - matches: after-in
utils:
  word-in-parentheses:
    kind: parenthesized_expression
    regex: ^\(['"][\w./-]{2,}['"]\)$
    not: { regex: 012|abc|ABC|aeiou|xyz }
  after-in:
    follows: { regex: ^(not\s+)?in$ }
metadata:
  title: Write a tuple of one string with its comma
  blindSpots:
    - It sees only one word that directly follows `in`.
  fixedIn:
    repo: dask/distributed
    commit: b16b85d1306df62a8b5a37b00bca24e2009a04a1
    path: distributed/utils.py
