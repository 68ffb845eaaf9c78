id: encoded-url-as-file
language: java
severity: error
message: The path of a URL is still encoded, so a folder with a space is not found. Use Paths.get(url.toURI()).
note: "`URL.getPath` and `getFile` give `My%20Apps` for `My Apps`, so the program fails when it is installed in such a folder."
rule:
  all:
    - matches: path-of-url
    - matches: of-own-code
    - matches: opened-as-file
    - not: { matches: decoded }
utils:
  path-of-url:
    kind: method_invocation
    has: { field: name, regex: ^(getPath|getFile)$ }
  of-own-code:
    any:
      - has: { field: object, matches: locates-code }
      - all:
          - has: { field: object, kind: identifier, pattern: $URL }
          - inside:
              stopBy: { kind: method_declaration }
              follows:
                stopBy: end
                kind: local_variable_declaration
                has:
                  {
                    all:
                      [
                        { has: { field: name, pattern: $URL } },
                        { has: { field: value, matches: locates-code } },
                      ],
                  }
  locates-code:
    kind: method_invocation
    has: { field: name, regex: ^(getResource|getSystemResource|getLocation)$ }
    regex: "[lL]oader|[cC]lass|getCodeSource"
    not: { regex: "[rR]esourceLoader" }
  opened-as-file:
    any:
      - inside:
          { stopBy: { not: { any: [{ kind: argument_list }, { kind: binary_expression }] } }, matches: opens }
      - inside:
          kind: variable_declarator
          all:
            - has: { field: name, pattern: $PATH }
            - inside:
                precedes:
                  stopBy: end
                  has:
                    {
                      stopBy: end,
                      matches: opens,
                      has: { field: arguments, has: { nthChild: 1, pattern: $PATH } },
                    }
  opens:
    any: [{ kind: object_creation_expression }, { kind: method_invocation }]
    regex: ^(new (File|FileInputStream|FileReader|JarFile)|Paths\.get|Path\.of)\(
  decoded:
    inside: { stopBy: end, kind: method_declaration, regex: "[dD]ecode|%20|toURI" }
metadata:
  title: Turn a URL into a file with `toURI`
  blindSpots:
    - It sees only the URL of a resource or of a class's code, whose path is opened in the same method.
  conforming:
    rule:
      {
        kind: method_invocation,
        has: { field: name, regex: ^toURI$ },
        inside: { inside: { matches: opens } },
      }
  fixedIn:
    repo: apache/jmeter
    commit: 33e23b80ebf7c769950c8d3852281f1cd63ad35d
    path: src/components/src/test/java/org/apache/jmeter/gui/action/template/TestTemplateManager.java
