id: unlock-without-defer
language: go
severity: warning
message: Unlock $MUTEX with defer. It is held around code that may panic, which would leave it locked.
note: A mutex that is unlocked by hand stays locked after a panic, so a server that recovers hangs on the next request.
rule:
  all:
    - matches: lock
    - matches: calls-then-unlocks
    - not: { matches: unlocks-early }
    - not: { matches: already-deferred }
    - matches: may-be-recovered
    - matches: expects-panics
utils:
  lock:
    kind: expression_statement
    has: { any: [{ pattern: $MUTEX.Lock() }, { pattern: $MUTEX.RLock() }] }
    inside: { inside: { inside: { has: { field: parameters, kind: parameter_list } } } }
  calls-then-unlocks:
    precedes: { stopBy: end, all: [{ matches: may-panic }, { precedes: { stopBy: end, matches: unlock } }] }
  may-panic:
    has:
      stopBy: { kind: func_literal }
      kind: call_expression
      has:
        field: function
        kind: identifier
        pattern: $CALLBACK
        inside: { stopBy: end, matches: takes-callback }
      not: { inside: { any: [{ kind: go_statement }, { kind: defer_statement }] } }
    not: { has: { stopBy: end, matches: unlock } }
  takes-callback:
    has:
      field: parameters
      has: { has: { field: name, pattern: $CALLBACK } }
  unlock:
    kind: expression_statement
    has: { any: [{ pattern: $MUTEX.Unlock() }, { pattern: $MUTEX.RUnlock() }] }
  unlocks-early:
    precedes:
      stopBy: end
      any: [{ matches: unlock-then-work }, { has: { stopBy: end, matches: unlock-then-work } }]
  unlock-then-work:
    matches: unlock
    precedes: { stopBy: end, regex: ^\w, any: [{ not: { kind: return_statement } }, { regex: \( }] }
  already-deferred:
    inside: { has: { matches: deferred-unlock } }
  deferred-unlock:
    kind: defer_statement
    has: { stopBy: end, any: [{ pattern: $MUTEX.Unlock() }, { pattern: $MUTEX.RUnlock() }] }
  may-be-recovered:
    inside:
      stopBy: end
      any:
        - { kind: source_file, has: { kind: import_declaration, regex: '"net(/http)?"|/(gin|echo|grpc)\b' } }
        - { kind: block, regex: \brecover\(\) }
  expects-panics:
    inside: { stopBy: end, kind: source_file, regex: '\b(panic\(|recover\(\))' }
metadata:
  title: Unlock a mutex with `defer`
  blindSpots:
    - It does not see a mutex that is unlocked in another function or under another name.
    - It leaves alone a critical section that ends before the function does, lies in an inner block, or calls no function that is a parameter.
    - It looks only in a function that recovers, or a file that imports the network or a server. Elsewhere a panic mostly ends the program.
    - It looks only in a file that itself calls `panic` or `recover`.
  conforming: { rule: { all: [{ matches: lock }, { matches: already-deferred }] } }
  fixedIn:
    repo: gohugoio/hugo
    commit: 22055176d23417ac9039f14efdc668ed6cc6a7b9
    path: helpers/general.go
