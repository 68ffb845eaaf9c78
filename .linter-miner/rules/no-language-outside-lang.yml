id: no-language-outside-lang
language: typescript
severity: error
message: Only src/lang and the catalogue know a language by name. Ask a record in src/lang instead.
files:
  - src/**
ignores:
  - src/lang/**
  - src/sources/catalogue/**
rule:
  kind: string
  regex: '^.(\.\./)+lang/[^/]+/'
  matches: module-name
utils:
  module-name:
    inside:
      any:
        - kind: import_statement
        - { kind: export_statement, has: { field: source, kind: string } }
        - { kind: arguments, follows: { regex: ^(import|require|load)$ } }
metadata:
  adr: adr/0103-languages-are-records.md
