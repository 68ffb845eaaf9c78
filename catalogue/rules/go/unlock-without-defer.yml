id: unlock-without-defer
language: go
severity: warning
message: Unlock $MUTEX with defer. It is held until the function ends, and a panic would leave it locked.
note: A mutex that is unlocked by hand stays locked after a panic, or after a `return` that is added later.
rule:
  all:
    - matches: lock
    - matches: calls-then-unlocks
    - not: { matches: unlocks-early }
    - not: { matches: already-deferred }
utils:
  lock:
    kind: expression_statement
    has: { any: [{ pattern: $MUTEX.Lock() }, { pattern: $MUTEX.RLock() }] }
    inside: { inside: { inside: { has: { field: parameters, kind: parameter_list } } } }
  calls-then-unlocks:
    precedes: { stopBy: end, all: [{ matches: calls }, { precedes: { stopBy: end, matches: unlock } }] }
  calls:
    has:
      stopBy: end
      kind: call_expression
      not:
        has:
          field: function
          regex: ^(append|cap|clear|copy|delete|len|make|max|min|new)$|\.R?(Lock|Unlock)$
  unlock:
    kind: expression_statement
    has: { any: [{ pattern: $MUTEX.Unlock() }, { pattern: $MUTEX.RUnlock() }] }
  unlocks-early:
    precedes:
      stopBy: end
      any: [{ matches: unlock-then-work }, { has: { stopBy: end, matches: unlock-then-work } }]
  unlock-then-work:
    matches: unlock
    precedes: { stopBy: end, regex: ^\w, any: [{ not: { kind: return_statement } }, { matches: calls }] }
  already-deferred:
    inside: { has: { matches: deferred-unlock } }
  deferred-unlock:
    kind: defer_statement
    has: { stopBy: end, any: [{ pattern: $MUTEX.Unlock() }, { pattern: $MUTEX.RUnlock() }] }
metadata:
  title: Unlock a mutex with `defer`
  blindSpots:
    - It does not see a mutex that is unlocked in another function or under another name.
    - It leaves alone a critical section that ends before the function does, lies in an inner block, or calls nothing.
  conforming: { rule: { all: [{ matches: lock }, { matches: already-deferred }] } }
