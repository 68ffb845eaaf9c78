id: main-check-by-file-url
language: typescript
severity: error
message: This is false on Windows and in a folder with a space. Compare with pathToFileURL(process.argv[1]).href.
note: A path after `file://` is not encoded as `import.meta.url` is, so the script can end without doing anything.
rule:
  all:
    - matches: glued-url
    - matches: compared-with-module
utils:
  glued-url:
    any: [{ kind: template_string }, { kind: binary_expression }]
    regex: ^.file://(\$\{|. \+ )process\.argv\[1\](\}`)?$
  compared-with-module:
    inside: { kind: binary_expression, has: { regex: ^import\.meta\.url$ } }
metadata:
  title: Make a script's URL with `pathToFileURL`
  blindSpots:
    - It sees only a direct comparison with `import.meta.url`.
  fixedIn:
    repo: thedotmack/claude-mem
    commit: a6e35b386f419aeae941bbd2b3109bed897a3b42
    path: src/services/worker-service.ts
