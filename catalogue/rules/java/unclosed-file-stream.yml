id: unclosed-file-stream
language: java
severity: error
message: This stream keeps a file open. Take it in a try-with-resources statement.
note: These streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.
rule:
  all: [ { matches: file-stream }, { matches: used-up } ]
utils:
  file-stream:
    kind: method_invocation
    all:
      - { has: { field: name, regex: ^(lines|list|walk|find|newDirectoryStream)$ } }
      - has:
          field: object
          any:
            - { regex: ^java\.nio\.file\.Files$ }
            - regex: ^Files$
              not:
                inside:
                  stopBy: end
                  kind: program
                  has:
                    kind: import_declaration
                    regex: \.Files;
                    not: { regex: \sjava\.nio\.file\.Files; }
  used-up:
    any:
      - inside:
          field: object
          kind: method_invocation
          all:
            - has:
                field: name
                regex: ^(forEach|forEachOrdered|collect|toList|toArray|count|sum|reduce|min|max|findFirst|findAny|anyMatch|allMatch|noneMatch)$
          stopBy: { not: { kind: method_invocation } }
      - { inside: { kind: enhanced_for_statement, field: value } }
metadata:
  title: Close the stream of `Files.lines`, `list` or `walk`
  blindSpots:
    - It does not see a stream that is kept in a variable or returned, or a static import of the method.
  equivalents: { errorprone: StreamResourceLeak }
  conforming:
    rule:
      all:
        - kind: method_invocation
          all:
            - { has: { field: name, regex: ^(lines|list|walk|find|newDirectoryStream)$ } }
            - has:
                field: object
                any:
                  - { regex: ^java\.nio\.file\.Files$ }
                  - regex: ^Files$
                    not:
                      inside:
                        stopBy: end
                        kind: program
                        has:
                          kind: import_declaration
                          regex: \.Files;
                          not: { regex: \sjava\.nio\.file\.Files; }
        - { inside: { kind: resource, stopBy: { not: { kind: method_invocation } } } }
