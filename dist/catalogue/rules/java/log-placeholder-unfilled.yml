id: log-placeholder-unfilled
language: java
severity: error
message: This message has more {} than values. Pass the missing one.
note: The log shows `{}` where the value was meant to be, and later values may land in the wrong place.
rule:
  all:
    - matches: log-call
    - matches: fewer-values-than-placeholders
utils:
  log-call:
    kind: method_invocation
    all:
      - has: { field: object, regex: ^(log|logger|LOG|LOGGER)$ }
      - has: { field: name, regex: ^(trace|debug|info|warn|error)$ }
  fewer-values-than-placeholders:
    has:
      field: arguments
      any:
        - has: { nthChild: 1, kind: string_literal, regex: ' \{\}' }
          not: { has: { nthChild: 2 } }
        - has: { nthChild: 1, kind: string_literal, regex: '(\{\}.*){2}' }
          not: { any: [{ has: { nthChild: 3 } }, { regex: '(?i)\[\]|args|params|array' }] }
        - has: { nthChild: 1, kind: string_literal, regex: '(\{\}.*){3}' }
          not: { any: [{ has: { nthChild: 4 } }, { regex: '(?i)\[\]|args|params|array' }] }
metadata:
  title: Give a log message a value for each `{}`
  minor: true
  blindSpots:
    - It sees only a logger that is called `log` or `logger`, and counts up to three placeholders.
  equivalents: { pmd: InvalidLogMessageFormat }
  conforming:
    rule:
      {
        matches: log-call,
        has: { field: arguments, regex: '\{\}' },
        not: { matches: fewer-values-than-placeholders },
      }
  fixedIn:
    repo: apache/rocketmq
    commit: fa811dcb75c63e525fe56165a56090c327584a3e
    path: client/src/main/java/org/apache/rocketmq/client/impl/consumer/DefaultLitePullConsumerImpl.java
