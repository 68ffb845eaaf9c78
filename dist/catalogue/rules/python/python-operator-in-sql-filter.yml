id: python-operator-in-sql-filter
language: python
severity: error
message: Python works this out before SQLAlchemy sees it. Use ==, is_(), in_(), not_(), and_() or or_().
note: A column cannot overload `is`, `not`, `and` or `or`, so the query gets a constant or half of the condition, and returns the wrong rows.
rule:
  all:
    - any: [{ matches: identity }, { matches: negation }, { matches: junction }]
    - matches: in-filter
utils:
  identity:
    kind: comparison_operator
    regex: '^[\w.]+ is '
    has: { nthChild: 1, matches: column }
    not: { regex: " is not None$" }
  negation:
    kind: not_operator
    has: { any: [{ matches: column }, { matches: condition }] }
  junction:
    kind: boolean_operator
    all:
      - has:
          field: left
          any: [{ matches: condition }, { kind: boolean_operator, has: { matches: condition } }]
      - has: { field: right, matches: condition }
  condition:
    any: [{ matches: comparison }, { kind: parenthesized_expression, has: { matches: comparison } }]
  comparison: { kind: comparison_operator, has: { nthChild: 1, matches: column } }
  column:
    kind: attribute
    regex: '(^|\.)([A-Z]\w*[a-z]\w*|c)\.[a-z_]\w*$'
  in-filter:
    inside:
      kind: argument_list
      inside: { kind: call, has: { field: function, regex: '\.(filter|where|having)$|\b(and_|or_)$' } }
metadata:
  title: Do not use `is`, `not`, `and` or `or` on a column in a query's filter
  blindSpots:
    - It knows a column only as `Model.name` or `table.c.name`, written in the call itself.
    - It leaves alone `is not None`, which only lets through rows that a join or another condition most often keeps out.
  fixedIn:
    repo: getredash/redash
    commit: ae77e72821c010f948955d5eb520e44f6403a6b1
    path: redash/handlers/organization.py
