id: read-count-ignored
language: java
severity: error
message: read may fill only the start of $BUFFER, and its count is ignored here. Use readFully or readNBytes.
note: "`read` returns what has arrived so far, so the rest of the buffer stays zero when data comes in pieces."
rule:
  all:
    - matches: reads-into-array
    - matches: count-ignored
    - matches: array-made-just-before
    - not: { matches: already-in-memory }
    - not: { matches: whole-local-file }
utils:
  reads-into-array:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^read$ }
      - has: { field: object, regex: '^(in|is|fis|dis|input|raf|\w*[sS]tream)$' }
      - has: { field: arguments, has: { nthChild: 1, pattern: $BUFFER } }
  count-ignored: { inside: { kind: expression_statement } }
  array-made-just-before:
    inside:
      stopBy: { kind: method_declaration }
      follows:
        stopBy: end
        kind: local_variable_declaration
        regex: new byte\[
        has: { has: { field: name, pattern: $BUFFER } }
  already-in-memory:
    inside: { stopBy: end, kind: method_declaration, regex: ByteArrayInputStream|\.(available|mark)\( }
  whole-local-file:
    inside: { stopBy: end, kind: method_declaration, regex: 'new byte\[\(int\) ?\w+\.length\(\)\]' }
metadata:
  title: Read a whole buffer with `readFully` or `readNBytes`
  blindSpots:
    - It knows a stream only by its name, and leaves alone methods that use `available`, `mark` or a `ByteArrayInputStream`.
    - It leaves alone a buffer of a file's own length, which one read fills.
  equivalents: { spotbugs: RR_NOT_CHECKED }
  conforming:
    rule: { kind: method_invocation, has: { field: name, regex: ^(readFully|readNBytes)$ } }
  fixedIn:
    repo: redis/jedis
    commit: de5030e13fac6adedd2926a89788781217e85c3f
    path: src/main/java/redis/clients/jedis/Protocol.java
