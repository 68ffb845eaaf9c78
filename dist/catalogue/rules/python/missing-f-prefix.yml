id: missing-f-prefix
language: python
severity: error
message: The braces in this message are shown as they are. Put f before the string.
note: Without the `f` prefix, a message shows `{name}` and not the value that would explain it.
rule:
  all:
    - matches: plain-with-field
    - matches: message
    - not: { matches: about-templates }
utils:
  plain-with-field:
    kind: string
    regex: ^['"](.*[^{$\\])?\{[a-z_][\w.()]*(![rs])?\}
    any:
      - regex: \{\w+[.(!]| \{[a-z]+_\w+\}|[:=] ?\{\w+\}\.?['"]$|['"`]\{\w+\}['"`].|\{(e|ex|exc|err|error)\}
      - inside: { kind: concatenated_string, has: { kind: string, regex: '^f.*\{' } }
  message:
    any:
      - matches: only-argument
      - inside: { kind: concatenated_string, matches: only-argument }
  only-argument:
    inside:
      kind: argument_list
      not: { has: { nthChild: 2 } }
      inside:
        any:
          - inside: { kind: raise_statement }
          - has: { field: function, regex: ^print$|\.(debug|info|warn|warning|error|exception|critical)$ }
  about-templates:
    regex: (?i)placeholder|template|format\b|pattern|e\.g\.|example|such as|\blike\b|must (contain|include)|contains .\{|\bf['"]\{
metadata:
  title: Put `f` before a message that has fields
  minor: true
  blindSpots:
    - It sees only the one argument of a raised exception, a log call or `print`.
    - It leaves alone a bare one-word `{name}` within a sentence, and a message that speaks of templates.
  fixedIn:
    repo: aio-libs/aiohttp
    commit: 0215cdd4275ea0150f169545b25b66e1f5dc69f0
    path: aiohttp/client_reqrep.py
