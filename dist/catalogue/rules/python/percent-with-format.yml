id: percent-with-format
language: python
severity: error
message: format does not fill in %s. Write {} in its place.
note: "`format` ignores arguments that have no `{}`, so the text keeps its `%s` and loses the values."
rule:
  all:
    - matches: format-call
    - matches: percent-template
utils:
  format-call:
    kind: call
    all:
      - has: { field: function, regex: \.format$ }
      - has: { field: arguments, has: { nthChild: 1, not: { regex: ^\*|^\w+= } } }
  percent-template:
    has:
      field: function
      has:
        field: object
        any: [{ kind: string }, { kind: concatenated_string }]
        regex: "%[srd]"
        not: { regex: '\{' }
metadata:
  title: Do not mix `%s` with `format`
  blindSpots:
    - It sees only a literal with no `{}` at all.
  equivalents: { ruff: F523 }
  fixedIn:
    repo: Flexget/Flexget
    commit: 08602f4385577f08eb274cfbe1a48bcfa0c7397f
    path: flexget/plugins/api_trakt.py
