id: signed-byte-from-read
language: java
severity: error
message: A byte is signed, but read() must give 0 to 255. Add & 0xFF.
note: Every byte above 127 comes back negative and 0xFF reads as the end of the stream, so binary data is cut short.
rule:
  all:
    - matches: raw-byte
    - matches: returned
    - matches: in-read-of-stream
utils:
  raw-byte:
    any:
      - kind: array_access
      - kind: method_invocation
        has: { field: name, regex: ^(readByte|getByte|byteAt)$ }
      - kind: method_invocation
        all:
          - has: { field: name, regex: ^get$ }
          - has: { field: object, regex: "(?i)buf|bb$" }
  returned:
    inside:
      kind: return_statement
      stopBy: { not: { any: [{ kind: ternary_expression }, { kind: parenthesized_expression }] } }
  in-read-of-stream:
    inside:
      stopBy: { kind: method_declaration }
      kind: method_declaration
      all:
        - has: { field: name, regex: ^read$ }
        - has: { field: parameters, regex: ^\(\)$ }
        - inside:
            inside:
              any:
                - has: { field: superclass, regex: InputStream$ }
                - has: { field: type, regex: InputStream$ }
metadata:
  title: Return an unsigned byte from `InputStream.read()`
  blindSpots:
    - It does not see a byte that is kept in a variable before it is returned.
    - It takes any array for an array of bytes.
  fixedIn:
    repo: EMCECS/nfs-client-java
    commit: 0b60432457a2342a12d0e5f0043387f6acb8b5e5
    path: src/main/java/com/emc/ecs/nfsclient/nfs/io/NfsFileInputStream.java
