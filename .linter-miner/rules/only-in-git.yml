id: only-in-git
language: typescript
severity: error
message: Only src/git runs other programs. Call that folder instead.
files:
  - src/**
ignores:
  - src/git/**
rule:
  kind: string
  regex: "^.(node:)?child_process.$"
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
