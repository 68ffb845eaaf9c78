id: default-charset
language: java
severity: error
message: This uses the machine's charset. Pass one, such as StandardCharsets.UTF_8.
note: Before Java 18 the default charset is the system's, so the same bytes give other text on Windows or in a bare container.
rule:
  all:
    - matches: converts-text
    - not: { matches: names-charset }
    - matches: of-portable-bytes
utils:
  converts-text:
    kind: object_creation_expression
    has: { field: type, regex: ^(InputStreamReader|OutputStreamWriter|String)$ }
  names-charset: { has: { field: arguments, has: { nthChild: 2 } } }
  of-portable-bytes:
    has:
      field: arguments
      has:
        any:
          - kind: method_invocation
            has: { field: name, regex: ^(readAllBytes|getResourceAsStream|openStream|getContent)$ }
          - regex: ^\w*([cC]onn|[cC]onnection|[rR]equest|[rR]esponse)\.get(In|Out)putStream\(\)$
      not: { regex: (?i)proc|getInputStream\(\)\.read }
metadata:
  title: Name the charset of text from a file, a resource or the network
  blindSpots:
    - It sees only bytes that are read in the same expression.
    - It does not know whether the project needs Java 18, where the default is UTF-8.
  equivalents: { errorprone: DefaultCharset, forbidden-apis: jdk-unsafe, spotbugs: DM_DEFAULT_ENCODING }
  conforming:
    rule: { all: [{ matches: converts-text }, { matches: names-charset }] }
  fixedIn:
    repo: jenkinsci/jenkins
    commit: 8a5e3092566a6a9631a5bce91e7edd02643dd156
    path: core/src/main/java/hudson/FilePath.java
