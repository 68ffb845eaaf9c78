id: case-change-without-locale
language: java
severity: error
message: This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.
note: 'Without a locale, the user''s decides: in Turkish, `"FILE".toLowerCase()` is not `"file"`.'
rule:
  all:
    - matches: default-locale
    - matches: taken-as-keyword
fix: $TEXT.$METHOD(Locale.ROOT)
utils:
  default-locale:
    all:
      - { kind: method_invocation, has: { field: name, regex: ^(toLowerCase|toUpperCase)$ } }
      - has: { field: arguments, regex: ^\(\)$ }
      - has: { field: object, pattern: $TEXT }
      - has: { field: name, pattern: $METHOD }
  taken-as-keyword:
    any:
      - inside:
          field: object
          all:
            - kind: method_invocation
              has: { field: name, regex: ^(equals|startsWith|endsWith|contains)$ }
            - has: { field: arguments, has: { nthChild: 1, kind: string_literal, regex: "[iI]" } }
      - inside:
          kind: argument_list
          inside:
            all:
              - kind: method_invocation
                has: { field: name, regex: ^(equals|startsWith|endsWith|contains)$ }
              - has: { field: object, kind: string_literal, regex: "[iI]" }
      - inside:
          kind: argument_list
          inside:
            kind: method_invocation
            all:
              - has: { field: name, regex: ^valueOf$ }
              - has: { field: object, not: { regex: ^String$ } }
      - inside:
          kind: parenthesized_expression
          inside: { kind: switch_expression, has: { stopBy: end, kind: switch_label, regex: "[iI]" } }
metadata:
  title: Pass `Locale.ROOT` when changing the case of a keyword
  blindSpots:
    - It sees only a result that goes straight into a comparison with a literal, a `switch` or an enum's `valueOf`.
  equivalents: { errorprone: StringCaseLocaleUsage, forbidden-apis: jdk-unsafe }
  imports: [{ module: java.util, name: Locale }]
  conforming:
    rule:
      all:
        - { kind: method_invocation, has: { field: name, regex: ^(toLowerCase|toUpperCase)$ } }
        - has: { field: arguments, has: { nthChild: 1, regex: Locale|^(ROOT|ENGLISH|US)$ } }
  fixedIn:
    repo: redis/jedis
    commit: 81caef76ca6c8fc0187af418650d7f1d2946e541
    path: src/main/java/redis/clients/jedis/timeseries/TSInfo.java
