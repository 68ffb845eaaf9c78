id: exception-message-attribute
language: python
severity: error
message: A built-in exception has no message attribute. Use str($ERROR).
note: Python 3 dropped `message`, so the handler raises `AttributeError` in place of handling the error.
rule:
  all:
    - matches: message
    - matches: of-builtin-exception
    - not: { matches: checked }
    - not: { matches: among-glib-errors }
utils:
  message:
    pattern: $ERROR.message
    not: { inside: { kind: assignment, field: left } }
  of-builtin-exception:
    inside:
      stopBy: { kind: except_clause }
      kind: except_clause
      regex: "^except (Exception|OSError|IOError) as "
      has: { kind: as_pattern, has: { field: alias, has: { pattern: $ERROR } } }
  checked:
    inside:
      stopBy: { kind: except_clause }
      kind: except_clause
      regex: \b(hasattr|getattr|isinstance|type|dir)\(|__class__|\btry:|\.message =[^=]
  among-glib-errors: { inside: { stopBy: end, kind: module, regex: \bgi\.repository\b } }
metadata:
  title: Do not read `message` from a built-in exception
  blindSpots:
    - It trusts a handler that looks at the exception's type or attributes.
    - It sees only a handler of `Exception` or `OSError`, since one of a narrower error may never run.
    - It leaves alone a file that uses GLib, whose errors do have a `message`.
  equivalents: { pylint: no-member, mypy: attr-defined }
  fixedIn:
    repo: beetbox/beets
    commit: 6ee824fb0f3419a502b580b171cf9530a1a65b34
    path: beetsplug/beatport.py
