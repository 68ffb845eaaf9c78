id: imports-down-sources
language: typescript
severity: error
message: This imports from a higher layer. Move what is shared down, or have the caller pass it in.
files:
  - src/sources/**
rule:
  kind: string
  regex: '^.(\.\./)+(cli|action|mcp|lsp|eslint|export|upkeep|report|setup|bot|mine|new)/'
  matches: module-name
utils:
  module-name:
    inside:
      any:
        - kind: import_statement
        - { kind: export_statement, has: { field: source, kind: string } }
        - { kind: arguments, follows: { regex: ^(import|require|load)$ } }
metadata:
  adr: adr/0101-imports-point-down.md
