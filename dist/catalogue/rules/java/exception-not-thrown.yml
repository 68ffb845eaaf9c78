id: exception-not-thrown
language: java
severity: error
message: This exception is made and then dropped. Throw it.
note: Without `throw`, the method goes on as if the check had passed.
rule:
  all:
    - matches: new-exception
    - matches: result-dropped
utils:
  new-exception:
    { kind: object_creation_expression, has: { field: type, regex: Exception$|^(Assertion|Internal)?Error$ } }
  result-dropped: { inside: { kind: expression_statement, inside: { kind: block } } }
metadata:
  title: Throw the exception that was made
  blindSpots:
    - It knows an exception only by its name.
  equivalents: { errorprone: DeadException, spotbugs: RV_EXCEPTION_NOT_THROWN }
  conforming:
    rule: { all: [{ matches: new-exception }, { not: { matches: result-dropped } }] }
  fixedIn:
    repo: apache/zookeeper
    commit: 4cdb4305ad4acd8189b4f771b30f05d4cf68703e
    path: src/java/main/org/apache/zookeeper/server/quorum/QuorumPeer.java
