id: return-while-locked
language: go
severity: error
message: A path below returns while $MUTEX is held. Unlock it before that return, or defer the unlock.
note: A path that returns with the mutex held makes the next caller wait forever.
rule:
  all:
    - matches: lock
    - matches: returns-before-unlock
    - not: { matches: already-deferred }
    - not: { matches: retaken }
utils:
  lock:
    kind: expression_statement
    has: { any: [{ pattern: $MUTEX.Lock() }, { pattern: $MUTEX.RLock() }] }
  returns-before-unlock:
    any:
      - precedes: { matches: leaves-early, stopBy: { matches: may-release } }
      - all:
          - not: { precedes: { matches: may-release, stopBy: { matches: may-release } } }
          - precedes:
              stopBy: end
              all: [{ not: { matches: after-release } }, { matches: leaves-early }]
  leaves-early:
    pattern: $BRANCH
    all:
      - has: { matches: return-while-held, stopBy: { kind: func_literal } }
      - not: { matches: may-release }
      - precedes: { stopBy: end, has: { stopBy: end, matches: names-release } }
  return-while-held:
    kind: return_statement
    not:
      any:
        - has: { stopBy: end, matches: names-release }
        - matches: after-release
        - matches: cannot-happen
        - matches: after-exit
        - inside:
            stopBy: end
            all: [{ inside: { stopBy: end, pattern: $BRANCH } }, { matches: after-release }]
  cannot-happen:
    any:
      - inside: { inside: { kind: default_case, inside: { kind: expression_switch_statement } } }
      - inside: { inside: { inside: { follows: { regex: '^\w+, err :?= (json\.Marshal|[\w.]*[rR]and)' } } } }
  after-exit: { follows: { kind: expression_statement, regex: '^[\w.]*([eE]xit|[qQ]uit|Fatal\w*)\(' } }
  names-release:
    kind: selector_expression
    regex: \.(Unlock|RUnlock)$
    has: { field: operand, pattern: $MUTEX }
  after-release:
    follows: { stopBy: end, matches: may-release }
  may-release:
    any:
      - has:
          matches: names-release
          stopBy:
            kind: statement_list
            has:
              any:
                - kind: return_statement
                - kind: continue_statement
                - kind: expression_statement
                  regex: ^(panic|[\w.()]+\.(Exit|Goexit|(Fatal|Panic)\w*))\(
      - has: { stopBy: end, kind: func_literal, has: { stopBy: end, matches: names-release } }
  already-deferred:
    any:
      - matches: after-defer
      - inside:
          matches: after-defer
          stopBy:
            any: [{ kind: function_declaration }, { kind: method_declaration }, { kind: func_literal }]
  after-defer:
    follows: { stopBy: end, matches: deferred-unlock }
  deferred-unlock: { kind: defer_statement, has: { stopBy: end, matches: names-release } }
  retaken:
    follows:
      stopBy: end
      kind: expression_statement
      has: { has: { matches: names-release } }
      not: { follows: { stopBy: end, matches: lock } }
metadata:
  title: Unlock a mutex before every `return`
  blindSpots:
    - It stops looking at the first statement that may unlock the mutex and carry on.
    - It does not follow `goto`, `break` or `continue`, or an unlock inside a function that is called.
    - It leaves alone a function that unlocks first, since its caller holds the mutex.
    - It leaves alone returns that are seldom reached, in the `default` of a switch or after `json.Marshal` or a random number.
    - It leaves alone a return right after a call such as `exit`, since the program is ending.
  conforming: { rule: { all: [{ matches: lock }, { not: { matches: returns-before-unlock } }] } }
  fixedIn:
    repo: nats-io/nats-server
    commit: 6b0bc3dc64558cfd6e65841c48bb99fa80693088
    path: server/jetstream_cluster.go
