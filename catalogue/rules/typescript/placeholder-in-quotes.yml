id: placeholder-in-quotes
language: typescript
severity: error
message: In quotes, this placeholder is shown as it is. Use backticks.
note: Only a string in backticks fills in its placeholders, so this message lacks the value that would explain it.
rule:
  all:
    - matches: quoted-placeholder
    - matches: message
    - not: { matches: about-templates }
    - not: { matches: unreachable-default }
utils:
  quoted-placeholder: { kind: string, regex: '^(''[^''`\n]*|"[^"`\n]*)\$\{[a-z][\w.()]*\}' }
  message:
    inside:
      kind: arguments
      follows: { regex: Error$|\.(log|warn|error|info|debug)$ }
      regex: ^\(\s*['"][^`\n]*\$\{
      not: { has: { nthChild: 2, kind: object } }
  about-templates:
    regex: (?i)placeholder|template|syntax|interpolat|variable|e\.g\.|example|such as|\b(like|use)\b|`
  unreachable-default:
    inside: { stopBy: end, kind: switch_default }
metadata:
  title: Write a message that has placeholders in backticks
  minor: true
  blindSpots:
    - It sees only the message of an error or a log call, and leaves alone one that speaks of templates.
    - It leaves alone the `default` of a `switch`, which is seldom reached.
  equivalents: { eslint: no-template-curly-in-string, biome: noTemplateCurlyInString }
  fixedIn:
    repo: mongodb/node-mongodb-native
    commit: b4d89eaaca9d374f693cff830411e12191efd1c0
    path: lib/connection_string.js
