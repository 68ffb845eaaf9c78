id: unclosed-file-stream
language: java
severity: error
message: This stream keeps a file open. Take it in a try-with-resources statement.
note: These streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.
rule:
  all:
    - matches: file-stream
    - matches: used-up
    - not: { matches: walked-to-end }
utils:
  file-stream:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^(lines|list|walk|find|newDirectoryStream)$ }
      - has: { field: object, regex: ^(java\.nio\.file\.)?Files$ }
  used-up:
    any:
      - inside:
          field: object
          kind: method_invocation
          stopBy: { not: { kind: method_invocation } }
          has:
            field: name
            regex: ^(forEach|forEachOrdered|collect|toList|toArray|count|sum|reduce|min|max|findFirst|findAny|anyMatch|allMatch|noneMatch)$
      - inside: { kind: enhanced_for_statement, field: value }
  walked-to-end:
    has: { field: name, regex: ^(walk|find)$ }
    not:
      inside:
        field: object
        stopBy: { not: { kind: method_invocation } }
        has: { field: name, regex: ^(findFirst|findAny|anyMatch|allMatch|noneMatch|limit)$ }
metadata:
  title: Close the stream of `Files.lines`, `list` or `walk`
  blindSpots:
    - It does not see a stream that is kept in a variable or returned, or a static import of the method.
    - It leaves alone a `walk` that runs to its end, which closes each folder unless it throws.
  equivalents: { errorprone: StreamResourceLeak }
  resolve: { Files: { module: java.nio.file, name: Files } }
  conforming:
    rule:
      matches: file-stream
      inside: { kind: resource, stopBy: { not: { kind: method_invocation } } }
  fixedIn:
    repo: jenkinsci/jenkins
    commit: e66c207311c509bfb2223a7110c88937a3dbc6e8
    path: core/src/main/java/jenkins/model/PeepholePermalink.java
