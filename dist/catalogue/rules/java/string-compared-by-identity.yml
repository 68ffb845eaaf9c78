id: string-compared-by-identity
language: java
severity: error
message: "Compare the text: $NOT$LITERAL.equals($VALUE)."
note: "`==` asks whether two strings are one object, which is false for equal text that was read or built at run time."
rule:
  all:
    - matches: identity-test
    - matches: with-literal
    - matches: of-new-text
    - not: { matches: shortcut }
transform:
  NOT: { replace: { source: $OPERATOR, replace: =, by: "" } }
fix: $NOT$LITERAL.equals($VALUE)
utils:
  identity-test:
    kind: binary_expression
    regex: '[=!]=\s*"|"\s*[=!]='
    has: { field: operator, regex: ^(==|!=)$, pattern: $$OPERATOR }
  with-literal:
    any:
      - all:
          - has: { field: right, kind: string_literal, pattern: $LITERAL }
          - has: { field: left, pattern: $VALUE }
      - all:
          - has: { field: left, kind: string_literal, pattern: $LITERAL }
          - has: { field: right, pattern: $VALUE }
  of-new-text:
    has:
      kind: method_invocation
      has:
        field: name
        regex: ^(trim|strip|substring|toLowerCase|toUpperCase|readLine|nextLine|getParameter|getHeader|getProperty|getenv|getText)$
  shortcut:
    inside:
      stopBy: end
      kind: method_declaration
      has:
        stopBy: end
        kind: method_invocation
        all:
          - has: { field: name, regex: ^(equals|contentEquals)$ }
          - any:
              [
                { has: { field: object, pattern: $LITERAL } },
                { has: { field: arguments, has: { pattern: $LITERAL } } },
              ]
metadata:
  title: Compare strings with `equals`, not `==`
  blindSpots:
    - It sees only a literal that is compared with the result of a call such as `trim` or `readLine`.
    - It leaves alone fields, variables and parameters, whose strings may all be literals.
  equivalents:
    {
      errorprone: ReferenceEquality,
      checkstyle: StringLiteralEquality,
      spotbugs: ES_COMPARING_STRINGS_WITH_EQ,
      pmd: UseEqualsToCompareStrings,
    }
  conforming:
    rule:
      any:
        - kind: method_invocation
          all:
            - has: { field: name, regex: ^equals$ }
            - has: { field: object, kind: string_literal }
        - all:
            - { kind: method_invocation, has: { field: name, regex: ^equals$ } }
            - has: { field: arguments, has: { kind: string_literal } }
  fixedIn:
    repo: apache/rocketmq
    commit: 118bdec96005ce695295bcf0d9082e0230e69bf7
    path: common/src/main/java/org/apache/rocketmq/common/message/Message.java
