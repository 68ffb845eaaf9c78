id: not-implemented-returned
language: python
severity: error
message: This hands the exception to the caller as a result. Raise it, or return NotImplemented from an operator.
note: A returned `NotImplementedError` is a true value like any other, so the caller takes the missing work for done.
rule:
  all:
    - matches: returns-exception
    - not: { matches: in-factory }
utils:
  returns-exception: { kind: return_statement, regex: ^return NotImplementedError\b }
  in-factory:
    inside:
      stopBy: { kind: function_definition }
      kind: function_definition
      any:
        - has: { field: name, regex: err|exc|unsupported|not_?(impl|supp) }
        - has: { field: return_type, regex: Error|Exception }
metadata:
  title: Raise `NotImplementedError`, and do not return it
  blindSpots:
    - It leaves alone a function whose name or return type says that it makes exceptions.
  fixedIn:
    repo: narwhals-dev/narwhals
    commit: 367acde6ae4cf138ae3b39f31cca70af7b82377d
    path: narwhals/_dask/utils.py
