id: placeholder-of-wrong-kind
language: java
severity: error
message: String.format does not fill braces, so the values are lost. Write %s.
note: "`{}` belongs to loggers and `MessageFormat`. `String.format` prints it as it is and drops the values."
rule:
  all:
    - matches: string-format
    - matches: only-braces
utils:
  string-format:
    kind: method_invocation
    all:
      - has: { field: object, regex: ^String$ }
      - has: { field: name, regex: ^format$ }
  only-braces:
    all:
      - has:
          {
            field: arguments,
            has: { nthChild: 1, kind: string_literal, regex: '\{\d?\}', not: { regex: "%" } },
          }
      - has: { field: arguments, has: { nthChild: 2 } }
metadata:
  title: Write `%s` in `String.format`, not `{}`
  minor: true
  blindSpots:
    - It sees only a format that is one literal.
  equivalents: { errorprone: FormatString }
  fixedIn:
    repo: apache/rocketmq
    commit: 5b8951915e63d6f52c0cdf8c660d97b31f888af2
    path: client/src/main/java/org/apache/rocketmq/client/impl/MQClientAPIImpl.java
