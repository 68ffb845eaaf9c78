id: restore-without-finally
language: python
severity: error
message: An exception in the with block skips what follows this yield. Put that in a finally.
note: A `contextmanager` raises the block's exception at its `yield`, so what it changed stays changed.
rule:
  all:
    - matches: yields-between-change-and-restore
    - matches: in-context-manager
    - not: { matches: guarded }
utils:
  yields-between-change-and-restore:
    any:
      - { kind: yield, matches: between }
      - { kind: yield, inside: { kind: expression_statement, matches: between } }
  between:
    any:
      - all:
          - precedes: { stopBy: end, matches: sets-state }
          - follows: { stopBy: end, matches: sets-state }
      - all:
          - follows: { stopBy: end, regex: ^(setattr|os\.chdir|os\.umask)\(|\.acquire\(\)$ }
          - precedes: { stopBy: end, regex: ^(setattr|os\.chdir|os\.umask)\(|\.release\(\)$ }
  sets-state:
    regex: ^\w+[.\[]
    any: [{ pattern: $STATE = $_ }, { kind: expression_statement, has: { pattern: $STATE = $_ } }]
  in-context-manager:
    inside:
      stopBy: { kind: decorated_definition }
      kind: decorated_definition
      has: { kind: decorator, regex: contextmanager$ }
  guarded:
    inside: { stopBy: { kind: function_definition }, kind: try_statement }
metadata:
  title: Undo a `contextmanager`'s change in `finally`
  blindSpots:
    - It sees only an attribute or an item that is set on both sides of the `yield`, `setattr`, `chdir`, `umask` and locks.
  equivalents: { ruff: RUF075 }
  fixedIn:
    repo: huggingface/datasets
    commit: a28010093f27e28072ff85b6c67369e8d39e7559
    path: src/nlp/utils/py_utils.py
