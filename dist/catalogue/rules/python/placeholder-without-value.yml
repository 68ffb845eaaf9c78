id: placeholder-without-value
language: python
severity: error
message: Nothing fills in this placeholder, so it is shown as it is. Pass the value.
note: The message shows `%s` or `{}`, and not the value that would explain it.
rule:
  all:
    - matches: template
    - matches: only-argument
    - matches: shown
    - not: { matches: about-templates }
utils:
  template:
    any: [{ kind: string }, { kind: concatenated_string }]
    regex: '[a-z:] [''"#(]?%[sdr]\b|[a-z] \{\} [a-z]'
  only-argument:
    inside:
      kind: argument_list
      not: { has: { nthChild: 2, not: { regex: ^exc_info= } } }
  shown:
    inside:
      inside:
        any:
          - inside: { kind: raise_statement }
            has: { field: function, regex: ^(Exception|(Value|Type|Runtime|Key|NotImplemented)Error)$ }
          - has:
              field: function
              regex: (log|logger|logging|LOG|LOGGER)(\(\))?\.(debug|info|warn|warning|error|exception|critical)$
  about-templates:
    regex: (?i)placeholder|template|format|pattern|e\.g\.|example|such as|\b(like|use|contain|include|empty|dict)\b
metadata:
  title: Give each placeholder of a message its value
  minor: true
  blindSpots:
    - It sees only a log call or a built-in exception that is given no value at all.
  equivalents: { pylint: logging-too-few-args }
  fixedIn:
    repo: lutris/lutris
    commit: a31ad538634b8973e8cc3a32c63e74cc0fb2bba0
    path: lutris/util/wineregistry.py
