id: folder-tested-by-prefix
language: java
severity: error
message: As text, /data/out-secret starts with /data/out. Compare with Path.startsWith, which goes by whole names.
note: A canonical path has no separator at its end, so this test also lets through any neighbour of the folder whose name starts the same.
rule:
  all:
    - matches: starts-with
    - matches: given-canonical-path
    - not: { matches: minds-separator }
utils:
  starts-with:
    kind: method_invocation
    has: { field: name, regex: ^startsWith$ }
    not: { has: { field: object, regex: 'toPath\(|toRealPath\(|normalize\(\)' } }
  given-canonical-path:
    any:
      - has: { field: arguments, has: { matches: canonical-path } }
      - all:
          - has: { field: arguments, has: { kind: identifier, pattern: $FOLDER } }
          - inside:
              stopBy: { kind: method_declaration }
              follows:
                stopBy: end
                kind: local_variable_declaration
                has:
                  {
                    all:
                      [
                        { has: { field: name, pattern: $FOLDER } },
                        { has: { field: value, matches: canonical-path } },
                      ],
                  }
  canonical-path: { kind: method_invocation, regex: getCanonicalPath\(\)$ }
  minds-separator:
    inside:
      {
        stopBy: end,
        kind: method_declaration,
        regex: '\+= |endsWith\(|charAt\(|[pP]ath(\(\))? \+ File\.separator',
      }
metadata:
  title: Test that a file is inside a folder with `Path.startsWith`
  blindSpots:
    - It sees only a prefix that comes from `getCanonicalPath` in the same method.
  fixedIn:
    repo: AdoptOpenJDK/IcedTea-Web
    commit: b09c6a4be2a8ae27d6be857cd8d4ba1f0495f8ad
    path: common/src/main/java/net/adoptopenjdk/icedteaweb/io/FileUtils.java
