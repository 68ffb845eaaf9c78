id: protocol-date-without-locale
language: java
severity: error
message: The dates of HTTP and mail name days and months in English, but this uses the machine's language. Pass Locale.US.
note: On a German machine this writes `Di., 05 Okt. 2021`, which no peer can read, and fails to parse `Tue, 05 Oct 2021`.
rule:
  all:
    - matches: format-of-protocol-date
    - not: { matches: given-locale-later }
    - not: { matches: never-used }
utils:
  format-of-protocol-date:
    any:
      - { kind: object_creation_expression, has: { field: type, regex: SimpleDateFormat$ } }
      - { kind: method_invocation, has: { field: name, regex: ^(ofPattern|forPattern)$ } }
    has:
      field: arguments
      not: { has: { nthChild: 2 } }
      has:
        any:
          - kind: string_literal
            regex: '^"(E+, dd?[ -]MMM[ -]y+ HH:mm:ss .|EEE MMM +dd? HH:mm:ss (z+ )?yyyy|dd/MMM/yyyy:HH)'
          - kind: identifier
            regex: RFC_?(822|1036|1123|2822)|HTTP_DATE|ASCTIME
  given-locale-later:
    inside:
      {
        stopBy: { not: { kind: method_invocation } },
        has: { field: name, regex: ^(withLocale|localizedBy)$ },
      }
  never-used:
    inside:
      kind: variable_declarator
      all:
        - has: { field: name, pattern: $FORMAT }
        - inside:
            kind: local_variable_declaration
            not: { precedes: { stopBy: end, has: { stopBy: end, matches: use } } }
  use:
    kind: identifier
    pattern: $FORMAT
    not:
      any:
        - inside: { field: name, kind: method_invocation }
        - inside: { field: object, has: { field: name, regex: ^set } }
metadata:
  title: Give the date format of a protocol an English locale
  blindSpots:
    - It knows only the patterns of HTTP, mail, `asctime` and access logs, and constants that are named after them.
  equivalents: { errorprone: DefaultLocale, forbidden-apis: jdk-unsafe, pmd: SimpleDateFormatNeedsLocale }
  fixedIn:
    repo: igniterealtime/Openfire
    commit: e18b13e260c05f88be1b64b24293e172877e092a
    path: xmppserver/src/main/java/org/jivesoftware/admin/servlet/BlogPostServlet.java
