id: unlock-without-defer
language: go
severity: warning
message: Unlock $MUTEX with defer. If the lock must end before the function does, move the locked lines into a function of their own.
note: A mutex that is unlocked by hand stays locked after a panic, or after a `return` that is added later.
rule:
  all: [ { matches: lock }, { matches: unlocked-by-hand }, { not: { matches: already-deferred } } ]
utils:
  lock:
    kind: expression_statement
    has:
      kind: call_expression
      all:
        - has:
            field: function
            kind: selector_expression
            all:
              - { has: { field: field, regex: ^(Lock|RLock)$ } }
              - { has: { field: operand, pattern: $MUTEX } }
        - { has: { field: arguments, regex: ^\(\)$ } }
  unlocked-by-hand:
    precedes:
      stopBy: end
      all:
        - any:
            - { matches: release-by-hand }
            - { has: { matches: release-by-hand, stopBy: { kind: func_literal } } }
        - { not: { matches: after-defer } }
  release-by-hand:
    kind: expression_statement
    has: { kind: call_expression, has: { field: function, matches: names-release } }
  names-release:
    kind: selector_expression
    all:
      - { has: { field: field, regex: ^(Unlock|RUnlock)$ } }
      - { has: { field: operand, pattern: $MUTEX } }
  after-defer: { follows: { stopBy: end, matches: deferred-unlock } }
  deferred-unlock: { kind: defer_statement, has: { stopBy: end, matches: names-release } }
  already-deferred:
    any:
      - { matches: after-defer }
      - inside:
          matches: after-defer
          stopBy:
            any:
              - { kind: function_declaration }
              - { kind: method_declaration }
              - { kind: func_literal }
metadata:
  title: Unlock a mutex with `defer`
  blindSpots:
    - It does not see a mutex that is unlocked in another function or under another name.
    - It cannot tell a short critical section that is meant from one that is not.
  conforming:
    rule:
      all:
        - { matches: lock }
        - { precedes: { matches: deferred-unlock, stopBy: { matches: release-by-hand } } }
