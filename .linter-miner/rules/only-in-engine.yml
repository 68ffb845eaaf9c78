id: only-in-engine
language: typescript
severity: error
message: Only src/engine touches ast-grep. Call that folder instead.
files:
  - src/**
ignores:
  - src/engine/**
rule:
  kind: string
  regex: "^.@ast-grep/"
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
