id: password-split-at-every-colon
language: python
severity: error
message: A password may hold a colon. Split only once, with split(":", 1).
note: A password with a colon in it gives three parts, so unpacking them raises `ValueError` and its owner cannot log in.
rule:
  all:
    - matches: split-at-colons
    - matches: into-name-and-password
utils:
  split-at-colons:
    kind: assignment
    has: { field: right, kind: call, regex: '\.split\(b?[''"]:[''"]\)$' }
  into-name-and-password:
    has:
      {
        field: left,
        regex: '^\(?[\w.]+, ((self|\w+)[._])?(password|passwd|pwd|pw)\)?$',
        not: { regex: hash|crypt },
      }
metadata:
  title: Split a name from its password at the first colon only
  blindSpots:
    - It knows a password only by the name of the second variable.
  fixedIn:
    repo: jpvanhal/flask-basicauth
    commit: 4e3fa827b20fe8a90187da9cb3c0bb2f518776cf
    path: flask_basicauth.py
