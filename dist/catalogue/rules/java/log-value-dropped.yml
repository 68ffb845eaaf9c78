id: log-value-dropped
language: java
severity: error
message: This message has no {} for one of its values, so the log leaves the value out. Add a {}.
note: SLF4J and Log4j 2 fill only `{}`. They drop a value that has none, and print `%s` as it is.
rule:
  all:
    - matches: log-call
    - matches: more-values-than-placeholders
    - matches: logger-fills-braces
utils:
  log-call:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^(trace|debug|info|warn|error)$ }
      - has: { field: object, regex: ^(log|Log|logger|LOG|LOGGER|this\.(log|logger))$ }
  more-values-than-placeholders:
    has:
      field: arguments
      any:
        - { regex: '^\(\s*"[^"{]*([ :=]|%[sd][^"{]*)",', has: { nthChild: 2, matches: plain-value } }
        - { regex: '^\(\s*"[^"{]*\{\}[^"{]*",', has: { nthChild: 3, matches: plain-value } }
        - { regex: '^\(\s*"[^"{]*(\{\}[^"{]*){2}",', has: { nthChild: 4, matches: plain-value } }
        - { regex: '^\(\s*"[^"{]*(\{\}[^"{]*){3}",', has: { nthChild: 5, matches: plain-value } }
      not: { has: { any: [{ kind: line_comment }, { kind: block_comment }] } }
  # An exception that comes last needs no placeholder.
  plain-value:
    any:
      - precedes: { regex: \w, stopBy: end }
      - kind: method_invocation
        has: { field: name, regex: '^(get\w*(Message|Name|Id|Path|Code|Count|Size)|size|toString)$' }
      - all:
          - { kind: identifier, pattern: $VALUE }
          - inside:
              stopBy: end
              any:
                [
                  { follows: { stopBy: end, matches: declares-plain } },
                  { has: { field: parameters, has: { matches: declares-plain } } },
                ]
  declares-plain:
    all:
      - has: { field: type, regex: ^(String|int|long|boolean|Integer|Long|File|Path|(List|Set|Map)<.*)$ }
      - any:
          [
            { has: { field: name, pattern: $VALUE } },
            { has: { field: declarator, has: { field: name, pattern: $VALUE } } },
          ]
  logger-fills-braces:
    inside:
      stopBy: end
      kind: program
      has: { kind: import_declaration, regex: 'slf4j|logging\.log4j|Log4j2' }
      not: { regex: getFormatterLogger }
metadata:
  title: Give a log message a `{}` for each value
  minor: true
  blindSpots:
    - It sees only a logger that is called `log` or `logger` in a file that imports SLF4J or Log4j 2, and counts up to three placeholders.
    - A message with no `{}` must have `%s` or `%d`, or end as if a value followed.
    - It takes the last value for an exception unless its declaration or its getter's name shows otherwise.
  equivalents: { pmd: InvalidLogMessageFormat }
  conforming:
    rule:
      matches: log-call
      has: { field: arguments, regex: '\{\}' }
      not: { matches: more-values-than-placeholders }
  fixedIn:
    repo: apache/rocketmq
    commit: a15088cbd33d665a457472e0f513507dc89d8a8d
    path: client/src/main/java/org/apache/rocketmq/client/impl/MQClientAPIImpl.java
