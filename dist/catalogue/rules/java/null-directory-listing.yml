id: null-directory-listing
language: java
severity: error
message: listFiles returns null when the directory is gone or cannot be read. Check for that, or use Files.newDirectoryStream.
note: "`listFiles` reports a failure with `null`, even after `isDirectory`, and the loop then throws a `NullPointerException`."
rule:
  all:
    - matches: lists-directory
    - matches: looped-over-at-once
utils:
  lists-directory:
    {
      kind: method_invocation,
      has: { field: name, regex: ^listFiles$ },
      not: { has: { field: arguments, has: { nthChild: 2 } } },
    }
  looped-over-at-once:
    {
      inside:
        {
          kind: enhanced_for_statement,
          field: value,
          has: { field: type, regex: ^(File|var|java\.io\.File)$ },
        },
    }
metadata:
  title: Check the result of `listFiles` for null
  blindSpots:
    - It does not see a listing that is first kept in a variable.
  conforming:
    rule: { all: [{ matches: lists-directory }, { not: { matches: looped-over-at-once } }] }
  fixedIn:
    repo: Netflix/Priam
    commit: cebbca26dd577e2ff6354c8a6fb78d4d4ae7c930
    path: priam/src/main/java/com/netflix/priam/backup/AbstractBackup.java
