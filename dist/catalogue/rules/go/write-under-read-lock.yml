id: write-under-read-lock
language: go
severity: error
message: This changes $OWNER.$FIELD under a read lock, which other goroutines may hold too. Use Lock.
note: A read lock lets many goroutines in at once, so their changes are lost, and two that write a map end the program.
rule:
  all:
    - matches: changes-field
    - any: [{ matches: after-read-lock }, { matches: in-block-after-read-lock }]
utils:
  changes-field:
    any:
      - pattern: $OWNER.$FIELD[$KEY] = $VALUE
      - pattern: $OWNER.$FIELD = append($$$)
      - pattern: $OWNER.$FIELD = $OWNER.$FIELD[$KEY:]
      - pattern: $OWNER.$FIELD++
      - pattern: { context: "func _() { delete($OWNER.$FIELD, $KEY) }", selector: expression_statement }
  after-read-lock:
    follows:
      stopBy: { matches: other-lock }
      regex: '^\w+(\.\w+)?\.RLock\(\)$'
      has: { stopBy: end, kind: identifier, pattern: $OWNER }
  in-block-after-read-lock:
    not: { follows: { stopBy: end, matches: other-lock } }
    inside:
      matches: after-read-lock
      stopBy: { any: [{ kind: func_literal }, { follows: { stopBy: end, matches: other-lock } }] }
  other-lock: { kind: expression_statement, regex: '\.(RUnlock|Lock)\(\)$' }
metadata:
  title: Change nothing under a read lock
  blindSpots:
    - It sees only a map, a slice or a counter in the value that holds the mutex.
    - It does not know whether the caller holds another lock.
  conforming:
    rule: { matches: changes-field, follows: { stopBy: end, regex: '^[\w.]+\.Lock\(\)$' } }
  fixedIn:
    repo: prometheus/alertmanager
    commit: f76fec1fd97e0a9cde47c1051f32745f8b1d13ad
    path: cluster/cluster.go
