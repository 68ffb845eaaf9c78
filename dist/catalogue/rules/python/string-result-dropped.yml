id: string-result-dropped
language: python
severity: error
message: A string never changes, and this new one is dropped. Assign the result.
note: "`strip` and `replace` return a new string, so as a statement they do nothing."
rule:
  all:
    - matches: string-method
    - matches: statement
utils:
  string-method:
    kind: call
    any:
      - all:
          - has: { field: function, regex: \.(strip|lstrip|rstrip|removeprefix|removesuffix)$ }
          - has: { field: arguments, has: { kind: string } }
      - all:
          - has: { field: function, regex: \.replace$, not: { regex: ^(self|os)\.replace$ } }
          - has:
              field: arguments
              all:
                - has: { nthChild: 1, kind: string }
                - has: { nthChild: 2, kind: string }
                - not: { has: { nthChild: 3 } }
  statement:
    inside: { any: [{ kind: expression_statement }, { kind: block }, { kind: module }] }
metadata:
  title: Keep what `strip` and `replace` return
  blindSpots:
    - It sees only calls with literal strings, since other objects have methods of these names that change them.
  fixedIn:
    repo: ipython/ipython
    commit: 00a823ef7e18fc2841408155faffea9732c83d8b
    path: IPython/utils/genutils.py
