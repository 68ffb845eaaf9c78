id: stream-left-open
language: java
severity: error
message: Nothing closes this file. Open it in a try-with-resources statement.
note: "`Properties` and `KeyStore` leave their stream open, so each call leaks a file handle."
rule:
  all:
    - matches: opens-file
    - matches: passed-to-load-or-store
    - not: { matches: once-at-start }
utils:
  opens-file:
    kind: object_creation_expression
    has: { field: type, regex: ^(FileInputStream|FileOutputStream|FileReader|FileWriter)$ }
  passed-to-load-or-store:
    inside:
      kind: argument_list
      inside:
        kind: method_invocation
        all:
          - has: { field: name, regex: ^(load|store)$ }
          - has: { field: object, regex: "(?i)prop|store$|^(p|ks|ts)$" }
  once-at-start:
    inside: { stopBy: end, kind: method_declaration, has: { field: name, regex: ^main$ } }
metadata:
  title: Close the stream that `load` or `store` is given
  blindSpots:
    - It knows `Properties` and `KeyStore` only by the name of the variable.
    - It leaves `main` alone, which runs once.
  conforming:
    rule: { matches: opens-file, inside: { kind: resource } }
  fixedIn:
    repo: apache/dubbo
    commit: 27a7957fd161880f1eb17cc3efa2511eb4c6cbde
    path: dubbo-common/src/main/java/com/alibaba/dubbo/common/utils/ConfigUtils.java
