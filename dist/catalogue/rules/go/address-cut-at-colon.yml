id: address-cut-at-colon
language: go
severity: error
message: An IPv6 address has colons of its own, and is cut at the first. Use net.SplitHostPort.
note: A client at `[2001:db8::1]:443` becomes `[2001`, so logs, limits and lists of addresses go wrong for IPv6.
rule:
  all:
    - matches: cuts-peer-address
    - not: { matches: allows-for-ipv6 }
utils:
  cuts-peer-address:
    kind: call_expression
    all:
      - has: { field: function, regex: ^strings\.(Split|SplitN|Cut|Index)$ }
      - has: { field: arguments, regex: '^\(([\w.()]+\.RemoteAddr(\(\)\.String\(\))?|remoteAddr), ":"' }
  allows-for-ipv6:
    inside:
      stopBy: end
      any: [{ kind: function_declaration }, { kind: method_declaration }]
      regex: 'len\(\w+\) ?- ?1\]|"\["|"\]|SplitHostPort|(?i)ipv6'
metadata:
  title: Take the host of an address with `net.SplitHostPort`
  blindSpots:
    - It sees only the `RemoteAddr` of a request or a connection.
  resolve: { strings: { module: strings } }
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: ^net\.SplitHostPort$ } }
  fixedIn:
    repo: go-kratos/kratos
    commit: 5a78bda7ea71e5169c4a4c6a4fcce1d3bc8599cd
    path: pkg/net/http/blademaster/metadata.go
