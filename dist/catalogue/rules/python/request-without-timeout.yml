id: request-without-timeout
language: python
severity: error
message: Pass timeout=, or this call can wait forever.
note: "`requests` has no timeout of its own, so a server that never answers hangs the caller forever."
rule:
  all:
    - matches: request
    - not: { matches: may-have-timeout }
utils:
  request:
    kind: call
    has: { field: function, regex: ^requests\.(get|post|put|patch|delete|head|options|request)$ }
  may-have-timeout:
    has: { field: arguments, has: { regex: ^(timeout\s*=|\*\*) } }
metadata:
  title: Give every `requests` call a `timeout`
  blindSpots:
    - It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout.
  equivalents: { ruff: S113, pylint: missing-timeout }
  resolve: { requests: { module: requests } }
  conforming: { rule: { all: [{ matches: may-have-timeout }, { matches: request }] } }
  mootWith: '\b(Session\.(request|send)|HTTPAdapter\.send|requests\.(get|request)) = '
  fixedIn:
    repo: freqtrade/freqtrade
    commit: d4ce77453280998e4da6e73a8a96877b12e37c59
    path: freqtrade/commands/deploy_commands.py
