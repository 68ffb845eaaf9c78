id: case-change-without-locale
language: java
severity: error
message: This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.
note: 'Without a locale, the user''s decides: in Turkish, `"FILE".toLowerCase()` is not `"file"`.'
rule:
  all:
    - matches: default-locale
    - matches: taken-as-keyword
    - matches: of-any-case
    - not: { matches: name-of-system }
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
      - inside: { field: object, matches: comparison, has: { field: arguments, has: { matches: keyword } } }
      - inside:
          { kind: argument_list, inside: { matches: comparison, has: { field: object, matches: keyword } } }
      - inside:
          kind: parenthesized_expression
          inside: { has: { field: body, has: { has: { kind: switch_label, has: { matches: keyword } } } } }
      - matches: names-own-constant
  comparison:
    kind: method_invocation
    any:
      - has: { field: name, regex: ^equals$ }
      - has: { field: name, regex: ^(startsWith|endsWith|contains)$ }
        regex: toUpperCase|"\W*i|"\.\w+"
  keyword: { kind: string_literal, regex: "[iI]" }
  names-own-constant:
    all:
      - inside:
          kind: argument_list
          inside:
            all: [{ has: { field: name, regex: ^valueOf$ } }, { has: { field: object, pattern: $ENUM } }]
      - inside: { stopBy: end, has: { matches: enum-with-i } }
  enum-with-i:
    kind: enum_declaration
    all:
      - has: { field: name, pattern: $ENUM }
      - has:
          {
            field: body,
            has: { kind: enum_constant, has: { field: name, regex: I, not: { matches: fallback } } },
          }
  fallback: { regex: ^(ILLEGAL|INVALID|UNDEFINED|UNSPECIFIED|UNRECOGNIZED)$ }
  of-any-case:
    any:
      - has: { field: object, matches: from-outside }
      - all:
          - has: { field: object, any: [{ matches: source }, { has: { field: object, matches: source } }] }
          - inside: { stopBy: end, follows: { stopBy: end, matches: reads-source } }
  from-outside:
    {
      regex: '\b(get(Name|FileName|Property|Parameter|Header|ContentType)|readLine|(read|receive)[A-Za-z]*String[A-Za-z]*)\(',
    }
  reads-source:
    kind: local_variable_declaration
    has: { matches: from-outside, has: { field: name, pattern: $SOURCE } }
  source: { kind: identifier, pattern: $SOURCE }
  name-of-system: { regex: 'os\.name|^(?i:os|os_?name)\.' }
metadata:
  title: Pass `Locale.ROOT` when changing the case of a keyword
  blindSpots:
    - It sees only a result that goes straight into a comparison with a literal, a `switch`, or the `valueOf` of an enum in the same file.
    - It sees only text that the same method reads from outside, such as a file's name, a setting or a header.
    - It leaves alone the system's name, and a search in lowered text for a word whose `i` is seldom a capital.
  equivalents:
    {
      errorprone: StringCaseLocaleUsage,
      forbidden-apis: jdk-unsafe,
      spotbugs: DM_CONVERT_CASE,
      pmd: UseLocaleWithCaseConversions,
    }
  imports: [{ module: java.util, name: Locale }]
  conforming:
    rule:
      all:
        - { kind: method_invocation, has: { field: name, regex: ^(toLowerCase|toUpperCase)$ } }
        - has: { field: arguments, has: { nthChild: 1, regex: Locale|^(ROOT|ENGLISH|US)$ } }
  mootWith: '\bLocale\.setDefault\(Locale\.(ROOT|ENGLISH|US|UK)\)'
  fixedIn:
    repo: pgjdbc/pgjdbc
    commit: 67e4d52a00fb43b0eb03fe89a086b02271b799d2
    path: pgjdbc/src/main/java/org/postgresql/core/v3/QueryExecutorImpl.java
