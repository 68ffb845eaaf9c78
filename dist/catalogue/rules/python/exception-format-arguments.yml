id: exception-format-arguments
language: python
severity: error
message: An exception does not fill in or join its arguments as a logger or print does. Format the message first.
note: '`ValueError("bad %s", name)` shows a tuple with the `%s` still in it.'
rule:
  all:
    - matches: raised-builtin
    - matches: template-and-values
utils:
  raised-builtin:
    kind: call
    inside: { kind: raise_statement }
    has:
      field: function
      regex: ^(Exception|(Value|Type|Runtime|Key|Index|Lookup|Attribute|NotImplemented|Assertion|Import|OS|IO|FileNotFound)Error)$
  template-and-values:
    has:
      field: arguments
      has:
        nthChild: 1
        any: [{ kind: string }, { kind: concatenated_string }]
        regex: '%[srd]|[\w:,.] [''"]$|[a-z]:[''"]$'
        precedes: { stopBy: end, regex: '^[\w(''"]', not: { kind: keyword_argument } }
metadata:
  title: Format an exception's message before raising it
  minor: true
  blindSpots:
    - It sees only built-in exceptions, since others may format their arguments.
    - It leaves alone a whole sentence with no placeholder, since the values after it may be meant for a handler.
  equivalents: { pylint: raising-format-tuple }
  fixedIn:
    repo: matrix-org/synapse
    commit: 09a1a6b55e0d31c3c91370c3605ec9e420ec8d0b
    path: synapse/http/federation/matrix_federation_agent.py
