id: send-after-timeout
language: go
severity: error
message: After a timeout nobody receives from $CHANNEL, and its sender waits forever. Give it a buffer of 1.
note: A goroutine that sends on an unbuffered channel never ends once the `select` has taken its other case.
rule:
  all:
    - matches: unbuffered-channel
    - matches: goroutine-sends
    - matches: receiver-may-give-up
utils:
  unbuffered-channel:
    kind: short_var_declaration
    all:
      - has: { field: right, regex: '^make\(chan [^,]+\)$' }
      - has: { field: left, has: { kind: identifier, pattern: $CHANNEL } }
  goroutine-sends:
    precedes:
      stopBy: end
      kind: go_statement
      has:
        stopBy: end
        kind: send_statement
        has: { field: channel, pattern: $CHANNEL }
        inside: { kind: statement_list }
  receiver-may-give-up:
    all:
      - precedes:
          stopBy: end
          kind: select_statement
          all:
            - has: { has: { field: communication, has: { matches: receives } } }
            - has: { kind: communication_case, regex: '^case <-(time\.After\(|\w*[cC]tx\.Done\(\))' }
      - not:
          precedes:
            stopBy: end
            has: { stopBy: end, matches: receives, not: { inside: { kind: receive_statement } } }
  receives: { kind: unary_expression, has: { field: operand, pattern: $CHANNEL } }
metadata:
  title: Buffer a channel whose receiver may give up
  blindSpots:
    - It sees only a channel, a `go` statement and a `select` in one block.
  fixedIn:
    repo: etcd-io/etcd
    commit: 7b7feb46fcf13da75f93797740ffc6034bb585ff
    path: lease/leasehttp/http.go
