id: url-pathname-as-path
language: typescript
severity: error
message: A URL's pathname is not a file's path. Use fileURLToPath from node:url.
note: "`pathname` writes a space as `%20` and starts with `/C:` on Windows, so the file is not found there."
rule:
  all:
    - matches: pathname-of-module
    - not: { matches: made-into-url }
utils:
  pathname-of-module:
    any:
      - pattern: new URL(import.meta.url).pathname
      - pattern: new URL($PATH, import.meta.url).pathname
  made-into-url:
    inside:
      any:
        - { kind: member_expression, regex: '\.(endsWith|includes|split|match|replace)$' }
        - { kind: arguments, follows: { regex: ^(fetch|import|decodeURI\w*|URL|Worker)$|(base|ext)name$ } }
metadata:
  title: Turn `import.meta.url` into a path with `fileURLToPath`
  blindSpots:
    - It does not see a URL that is kept in a variable, and cannot tell that a module runs only in a browser.
  conforming: { rule: { kind: call_expression, regex: '^(\w+\.)?fileURLToPath\(.*import\.meta\.url' } }
  fixedIn:
    repo: withastro/astro
    commit: 58d8686e94816da649b0210f5288173fb4b9a483
    path: packages/astro/src/vite-plugin-astro/compile.ts
