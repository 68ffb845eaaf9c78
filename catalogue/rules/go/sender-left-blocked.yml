id: sender-left-blocked
language: go
severity: error
message: After the timeout nothing receives from $CHANNEL, so the goroutine that sends waits forever. Give the channel a buffer.
note: A send on a channel with no buffer waits for a receiver, so every timeout leaks the goroutine and all that it holds.
rule:
  all:
    - matches: unbuffered-channel
    - matches: goroutine-sends
    - matches: receiver-times-out
    - not: { matches: used-otherwise }
    - not: { matches: once-in-a-run }
utils:
  unbuffered-channel:
    kind: short_var_declaration
    all:
      - has: { field: right, regex: '^make\(chan [^,]+\)$' }
      - has: { field: left, has: { pattern: $CHANNEL } }
  goroutine-sends:
    precedes:
      stopBy: end
      kind: go_statement
      has:
        stopBy: end
        kind: send_statement
        inside: { kind: statement_list }
        has: { field: channel, pattern: $CHANNEL }
  receiver-times-out:
    precedes:
      stopBy: end
      kind: select_statement
      all:
        - has: { has: { field: communication, has: { stopBy: end, pattern: <-$CHANNEL } } }
        - any:
            - has: { regex: '^case <-(time\.After\(|(timer|timeout)(\.C)?:)' }
            - has: { regex: '^case <-\w+\.Done\(\):' }
              inside: { regex: 'context\.With(Timeout|Deadline)\(|timeout|timed out' }
  used-otherwise:
    precedes:
      stopBy: end
      has:
        stopBy: end
        kind: identifier
        pattern: $CHANNEL
        not:
          any:
            - inside: { kind: send_statement, field: channel }
            - inside: { inside: { regex: ^close\( } }
            - inside:
                { inside: { kind: receive_statement, not: { inside: { stopBy: end, kind: for_statement } } } }
  once-in-a-run:
    inside:
      stopBy: end
      any:
        - has: { kind: package_clause, regex: \bmain$ }
        - has: { field: name, regex: (?i)^(close|run|serve|shutdown|start|stop) }
metadata:
  title: Buffer a channel whose receiver may time out
  blindSpots:
    - It sees only a channel, a goroutine and a `select` in one block.
    - It leaves alone package `main`, and functions that start or stop something, where a leak seldom repeats.
  conforming:
    rule:
      kind: short_var_declaration
      all:
        - has: { field: right, regex: '^make\(chan [^,]+, ' }
        - has: { field: left, has: { pattern: $CHANNEL } }
        - matches: receiver-times-out
  fixedIn:
    repo: goharbor/harbor
    commit: ef6414be3e00e39e130bb53b932c5a2ddbcddbc3
    path: src/common/utils/utils.go
