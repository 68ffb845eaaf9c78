id: only-in-model
language: typescript
severity: error
message: Only src/model touches a model's API. Call that folder instead.
files:
  - src/**
ignores:
  - src/model/**
rule:
  kind: string
  regex: "^.(ai(/.*)?.$|@ai-sdk/)"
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
