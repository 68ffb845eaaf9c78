id: exception-not-raised
language: python
severity: error
message: This exception is made and then dropped. Write raise before it.
note: An exception that is not raised stops nothing, so the code goes on with the input that it meant to refuse.
rule:
  all:
    - matches: new-exception
    - matches: statement
    - not: { matches: in-abstract-method }
utils:
  new-exception:
    kind: call
    has:
      field: function
      regex: ^((\w+\.)*(errors?|exceptions?|exc)\.)?([A-Z]\w*Error|([A-Z]\w*)?Exception)$
      not: { regex: "^(Set|Get|Show|Log|Print|Raise|Report|Throw|Check|Handle|On|Py)[A-Z]" }
  statement:
    inside: { any: [{ kind: expression_statement }, { kind: block }, { kind: module }] }
  in-abstract-method:
    inside: { stopBy: end, kind: decorated_definition, has: { kind: decorator, regex: abstractmethod$ } }
metadata:
  title: Raise the exception that you make
  blindSpots:
    - It knows an exception only by a name that ends in `Error` or `Exception`.
    - It leaves alone an abstract method, whose body never runs.
  equivalents: { ruff: PLW0133, pylint: pointless-exception-statement }
  fixedIn:
    repo: Flexget/Flexget
    commit: 1b2a28fb8daf4d4717a21272e114b13e044311d0
    path: flexget/plugins/internal/api_tvdb.py
