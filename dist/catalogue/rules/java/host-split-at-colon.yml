id: host-split-at-colon
language: java
severity: error
message: An IPv6 address holds colons, and this cuts it at the first. Look for the port after the last colon.
note: "`[2001:db8::1]:80` gives the host `[2001` and the port `db8`, so the program throws or takes the wrong host."
rule:
  all:
    - matches: splits-at-every-colon
    - any: [{ matches: of-address }, { matches: kept-as-host-and-port }]
    - not: { matches: minds-more-colons }
utils:
  splits-at-every-colon:
    kind: method_invocation
    regex: \.split\(":"\)$
  of-address:
    has:
      field: object
      regex: '([hH]ost(And)?Port|[aA]ddr(ess)?(And)?Port|[iI]p(And)?Port|[aA]ddr(ess)?|\bip|[a-z]Ip)(Str|String)?(\(\))?(\.(toString|trim)\(\))?$'
      not: { regex: "(?i)mac|hardware|mail|v4" }
  kept-as-host-and-port:
    inside:
      { kind: variable_declarator, has: { field: name, regex: "(?i)(host|addr|address|ip)(And|_)?Port" } }
  minds-more-colons:
    inside:
      stopBy: end
      any: [{ kind: method_declaration }, { kind: constructor_declaration }]
      has: { field: body, regex: '[a-z]I[pP][vV][46]|Inet[46]|["''][\[\]]:?["'']|\.length (> 2|[!=]= 2|- 1)' }
metadata:
  title: Allow for IPv6 when splitting `host:port`
  blindSpots:
    - It knows an address only by names such as `hostAndPort`, `address` or `clientIp`.
    - It leaves a method alone that looks for a bracket or checks for two parts.
  equivalents: { errorprone: StringSplitter }
  fixedIn:
    repo: redis/jedis
    commit: de209325df2f2a17a4457d522ce473e181871753
    path: src/main/java/redis/clients/jedis/Protocol.java
