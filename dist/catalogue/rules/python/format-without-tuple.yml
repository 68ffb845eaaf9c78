id: format-without-tuple
language: python
severity: error
message: Only the first value goes to %, and the next is another argument. Put the values in parentheses.
note: '`"%s and %s" % a, b` formats with `a` alone, and so raises `TypeError` in place of the message.'
rule:
  all:
    - matches: two-placeholders-one-value
    - matches: before-another-argument
utils:
  two-placeholders-one-value:
    kind: binary_operator
    all:
      - has: { field: left, kind: string, regex: "[^%]%[srd].*[^%]%[srd]" }
      - has: { field: operator, regex: "%" }
      - has: { field: right, any: [{ kind: identifier }, { kind: attribute }] }
  before-another-argument:
    inside:
      kind: argument_list
      follows: { regex: ^(Exception|(Value|Type|Runtime|Key|Attribute|NotImplemented)Error)$ }
      has: { nthChild: 2, not: { kind: comment } }
metadata:
  title: Give `%` its values as one tuple
  blindSpots:
    - It sees only the message of a built-in exception.
  fixedIn:
    repo: encode/django-rest-framework
    commit: 0f85165b69d8a6db67d3644771c08788a12f68d4
    path: rest_framework/settings.py
