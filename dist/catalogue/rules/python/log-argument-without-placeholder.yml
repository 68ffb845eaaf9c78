id: log-argument-without-placeholder
language: python
severity: error
message: The message has no %s for this argument, so the line is never logged. Add one.
note: "`logging` fills in its message with `%`, so with a spare argument it prints an error of its own and drops the line."
rule:
  all:
    - matches: log-call
    - matches: text-and-value
    - matches: uses-logging
utils:
  log-call:
    kind: call
    has:
      field: function
      regex: ^(self\.)?_?(logging|logger|log|LOG|LOGGER)\.(debug|info|warning|warn|error|exception|critical)$
  text-and-value:
    has:
      field: arguments
      all:
        - has:
            nthChild: 1
            any: [{ kind: string }, { kind: concatenated_string }]
            not: { any: [{ regex: "%" }, { matches: with-braces }, { has: { matches: with-braces } }] }
        - has:
            nthChild: 2
            not:
              any:
                - kind: keyword_argument
                - kind: comment
                - kind: dictionary
                - regex: ^\*|^[\w.]*(payload|data|kwargs|params|config|dict|extra)$
  with-braces:
    has: { kind: string_content, regex: '\{' }
  uses-logging:
    inside:
      stopBy: end
      kind: module
      regex: \bgetLogger\(|\blogging\.(debug|info|warning|error)\(
      not: { regex: loguru|structlog }
metadata:
  title: Give each argument of a log call a placeholder
  minor: true
  blindSpots:
    - It sees only a message with no placeholder at all, in a file that uses `logging` itself.
    - It takes braces for the fields of a logger that formats with them, and a name such as `payload` for a dict, which `logging` accepts.
  equivalents: { ruff: PLE1205, pylint: logging-too-many-args }
  fixedIn:
    repo: pypa/pipx
    commit: ba6ce46830c381018195211c251e9aa0b7d8103e
    path: pipx/SharedLibs.py
