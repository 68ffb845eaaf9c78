id: stray-comma-tuple
language: python
severity: error
message: The comma at the end makes this value a tuple. Remove it.
note: "`self.debug = False,` stores `(False,)`, which is true."
rule:
  all:
    - matches: tuple-of-one
    - matches: plain-value
utils:
  tuple-of-one:
    kind: expression_list
    regex: ",$"
    not: { has: { nthChild: 2 } }
  plain-value:
    inside:
      kind: assignment
      any:
        - has: { field: right, regex: "^(True|False|None),$" }
          not: { has: { field: left, kind: pattern_list } }
        - all:
            - has: { field: left, kind: attribute, has: { field: attribute, pattern: $NAME } }
            - has: { field: right, has: { kind: identifier, pattern: $NAME } }
metadata:
  title: Leave no comma after an assigned value
  blindSpots:
    - It sees only `True`, `False`, `None` and `self.name = name,`, since other tuples of one may be meant.
  equivalents: { ruff: COM818, pylint: trailing-comma-tuple }
  fixedIn:
    repo: encode/django-rest-framework
    commit: 61ec6c09120f31dac60b5fe9f7f42bd22c880cb8
    path: rest_framework/compat.py
