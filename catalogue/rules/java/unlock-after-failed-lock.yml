id: unlock-after-failed-lock
language: java
severity: error
message: If this does not get $LOCK, the finally block unlocks it all the same. Take the lock before the try.
note: Unlocking a lock that is not held throws `IllegalMonitorStateException`, which hides the interrupt or the timeout.
rule:
  all:
    - matches: lock-that-may-fail
    - matches: in-try-that-always-unlocks
utils:
  lock-that-may-fail:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^(lockInterruptibly|tryLock)$ }
      - has: { field: object, pattern: $LOCK }
  in-try-that-always-unlocks:
    inside:
      stopBy: { kind: try_statement }
      kind: block
      precedes:
        stopBy: end
        kind: finally_clause
        has: { has: { kind: expression_statement, has: { pattern: $LOCK.unlock() } } }
      not: { regex: '\.lock\(\)' }
metadata:
  title: Take a lock that may fail before the `try` that unlocks it
  blindSpots:
    - It sees only `lockInterruptibly` and `tryLock`, with an `unlock` directly in the nearest `finally`.
  conforming:
    rule: { matches: lock-that-may-fail, not: { matches: in-try-that-always-unlocks } }
  fixedIn:
    repo: sgroschupf/zkclient
    commit: 2939a93378a5adaa335d80417b1df1133b77afc5
    path: src/main/java/org/I0Itec/zkclient/ZkClient.java
