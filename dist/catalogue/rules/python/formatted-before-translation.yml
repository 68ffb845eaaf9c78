id: formatted-before-translation
language: python
severity: error
message: This text is filled in before it is looked up, so no translation matches it. Format what _() returns.
note: A catalogue holds the template, so a message that already has its values is never translated.
rule:
  all:
    - matches: filled-in
    - matches: translated
utils:
  filled-in:
    any:
      - { kind: string, has: { kind: interpolation } }
      - { kind: concatenated_string, has: { has: { kind: interpolation } } }
      - { kind: binary_operator, has: { field: left, matches: text, precedes: { regex: ^%$ } } }
      - { kind: call, has: { field: function, regex: \.format$, has: { field: object, matches: text } } }
  text: { any: [{ kind: string }, { kind: concatenated_string }] }
  translated:
    regex: "[A-Za-z]{2} [a-z]{2}"
    inside:
      kind: argument_list
      inside: { kind: call, regex: '^(_|gettext|gettext_lazy)\(\s*f?[''"]' }
    nthChild: 1
metadata:
  title: Translate a message first, and format it afterwards
  minor: true
  blindSpots:
    - It sees only text of several words, since a short one may name an entry of the catalogue.
  equivalents: { ruff: INT001 INT002 INT003 }
  fixedIn:
    repo: spesmilo/electrum
    commit: d6ef53dfab300db2a3586fdb831b19b66fecbfc6
    path: electrum/gui/qt/update_checker.py
