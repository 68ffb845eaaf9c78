id: shared-date-format
language: java
severity: error
message: $FORMAT is shared and is used without a lock. Use a DateTimeFormatter.
note: A `SimpleDateFormat` keeps state while it works, so two threads get wrong dates or exceptions.
rule:
  all:
    - matches: formats-or-parses
    - matches: with-static-date-format
    - not: { matches: guarded }
utils:
  formats-or-parses:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^(format|parse)$ }
      - has: { field: object, pattern: $FORMAT }
  with-static-date-format:
    inside:
      stopBy: end
      kind: class_body
      has:
        kind: field_declaration
        all:
          - has: { field: type, regex: ^(SimpleDateFormat|DateFormat)$ }
          - has: { kind: modifiers, regex: static }
          - has: { field: declarator, has: { field: name, pattern: $FORMAT } }
  guarded:
    inside:
      stopBy: end
      any:
        - kind: static_initializer
        - { kind: method_declaration, regex: 'synchronized|\.lock\(|void main\(' }
metadata:
  title: Do not share a `SimpleDateFormat` between threads
  blindSpots:
    - It sees only uses in the same class, and does not know whether several threads run them.
  equivalents: { spotbugs: STCAL_INVOKE_ON_STATIC_DATE_FORMAT_INSTANCE, pmd: UnsynchronizedStaticFormatter }
  conforming:
    rule: { kind: field_declaration, has: { field: type, regex: ^DateTimeFormatter$ } }
  fixedIn:
    repo: jenkinsci/jenkins
    commit: 348924b4d5adff917b31fd5ed38d121ec08c2cb0
    path: core/src/main/java/jenkins/model/RunIdMigrator.java
