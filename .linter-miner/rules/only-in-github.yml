id: only-in-github
language: typescript
severity: error
message: Only src/github touches GitHub's API. Call that folder instead.
files:
  - src/**
ignores:
  - src/github/**
rule:
  kind: string
  regex: "^.(@octokit/|@actions/github.$)"
  matches: module-name
utils:
  module-name:
    inside:
      any:
        - kind: import_statement
        - { kind: export_statement, has: { field: source, kind: string } }
        - { kind: arguments, follows: { regex: ^(import|require|load)$ } }
metadata:
  adr: adr/0102-one-folder-for-each-outside-thing.md
