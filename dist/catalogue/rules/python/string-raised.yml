id: string-raised
language: python
severity: error
message: Only an exception can be raised. Wrap this text in one, such as ValueError.
note: Raising a string gives "exceptions must derive from BaseException", and the message is lost.
rule:
  kind: raise_statement
  matches: of-text
utils:
  of-text: { regex: '^raise ?\(?\s*f?[''"]' }
metadata:
  title: Raise an exception, not a string
  blindSpots:
    - It does not see a string that is kept in a variable.
  equivalents: { ruff: B016, pylint: raising-bad-type }
  fixedIn:
    repo: spesmilo/electrum
    commit: 90315e72d6bbb019a5dc4702e6cd55a4f93bff6a
    path: electrum/ripemd.py
