id: regex-flag-as-count
language: python
severity: error
message: This argument is the count, not the flags. Pass it as flags=.
note: A flag in the place of the count is not applied, and its number limits how many matches are handled.
rule:
  all:
    - matches: flag
    - matches: in-place-of-count
    - not: { matches: idle-flag }
utils:
  flag:
    any: [{ kind: attribute }, { kind: binary_operator }]
    regex: ^re\.([AIMSUX]|ASCII|IGNORECASE|MULTILINE|DOTALL|UNICODE|VERBOSE)\b
  in-place-of-count:
    any:
      - nthChild: { position: 4, ofRule: { not: { kind: comment } } }
        inside: { kind: argument_list, follows: { regex: ^re\.subn?$ } }
      - nthChild: { position: 3, ofRule: { not: { kind: comment } } }
        inside: { kind: argument_list, follows: { regex: ^re\.split$ } }
  idle-flag:
    any:
      - { regex: ^re\.M(ULTILINE)?$, inside: { has: { nthChild: 1, kind: string, not: { regex: '[^\[]\^|\$' } } } }
      - { regex: ^re\.(S|DOTALL)$, inside: { has: { nthChild: 1, kind: string, not: { regex: '[^\\]\.' } } } }
metadata:
  title: Pass flags to `re.sub` and `re.split` by name
  blindSpots:
    - It does not see flags that are kept in a variable.
    - It leaves alone `MULTILINE` for a pattern with no anchor, and `DOTALL` for one with no dot.
  equivalents: { ruff: B034 }
  fixedIn:
    repo: vladimarius/pyap
    commit: bc99eaf616711b9227299d363aa793f5db8a4065
    path: pyap/parser.py
