id: directory-as-prefix
language: typescript
severity: error
message: A sibling whose name starts the same also passes. Add path.sep to the directory, or use path.relative.
note: "`/data/app-old/key` starts with `/data/app`, so a file outside the directory is served, changed or counted as if it were inside."
rule:
  pattern: $FILE.startsWith($DIRECTORY)
  all:
    - matches: given-directory
    - matches: compares-resolved-path
    - not: { matches: minds-separator }
utils:
  # A constant mostly names a folder of the program itself, whose siblings are known.
  given-directory:
    has:
      field: arguments
      has:
        regex: '^([\w.]*([dD]ir|[dD]irectory|[rR]oot|[fF]older|[pP]ath|[bB]ase|cwd)|process\.cwd\(\)|(path\.)?resolve\([\w.]+\))$'
  compares-resolved-path:
    any:
      - has: { field: function, has: { field: object, matches: resolved } }
      - has: { field: arguments, has: { matches: resolved } }
      - inside:
          stopBy: end
          follows:
            stopBy: end
            kind: lexical_declaration
            has:
              all:
                - has: { field: name, any: [{ pattern: $FILE }, { pattern: $DIRECTORY }] }
                - has: { field: value, matches: resolved }
  resolved:
    kind: call_expression
    has: { field: function, regex: '^(path\.(resolve|normalize|join)|resolve|(fs\.)?realpathSync)$' }
  minds-separator:
    inside:
      stopBy: end
      any:
        - { kind: binary_expression, regex: \bsep\b }
        - follows:
            stopBy: end
            regex: '\bsep\b|/["''`]|[sS]lash'
            any:
              - has: { kind: variable_declarator, has: { field: name, pattern: $DIRECTORY } }
              - { kind: if_statement, has: { stopBy: end, pattern: $DIRECTORY.endsWith($_) } }
metadata:
  title: End a directory with a separator before testing what lies in it
  blindSpots:
    - It sees only a path that was resolved or joined nearby, and cannot tell whether a directory from elsewhere ends with a separator.
  fixedIn:
    repo: vitejs/vite
    commit: 245d186544a660afa7ec835f7ebed8766dca0361
    path: packages/vite/src/node/plugins/asset.ts
