id: host-and-port-by-format
language: go
severity: error
message: An IPv6 host needs brackets here. Use net.JoinHostPort.
note: '`"%s:%d"` gives `::1:80` for an IPv6 host, which nothing can dial or parse.'
rule:
  all:
    - matches: joins-with-colon
    - matches: host-and-port
    - matches: used-as-address
    - not: { matches: never-ipv6 }
utils:
  joins-with-colon:
    kind: call_expression
    all:
      - has: { field: function, regex: ^fmt\.Sprintf$ }
      - has: { field: arguments, has: { nthChild: 1, regex: '^"(\w+://)?%[sv]:%[dsv](/[^%]*)?"$' } }
  host-and-port:
    all:
      - has:
          {
            field: arguments,
            has:
              {
                nthChild: 2,
                regex: '[hH]ost(\(\))?$|\.Host[nN]ame(\(\))?$|IP$|(IP|\bip)\.String\(\)$',
                not: { regex: '(?i)^(u|.*ur[il])\.Host$' },
              },
          }
      - has: { field: arguments, has: { nthChild: 3, regex: '(Port|\bport)(\(\))?$' } }
  used-as-address:
    any:
      - has: { field: arguments, regex: '^\("\w+://' }
      - inside:
          {
            kind: argument_list,
            inside: { has: { field: function, regex: Dial|Listen|Resolve|Endpoint|Connect } },
          }
      - inside: { inside: { regex: '^[\w.]*(?i:addr|address|host|hostport|endpoint)(:| :?=)' } }
  never-ipv6:
    inside:
      stopBy: end
      any: [{ kind: function_declaration }, { kind: method_declaration }]
      regex: '[hH]ost := "|os\.Hostname\(|\.To4\(|"(tcp|udp)4"|LastIndex\(\w*[hH]ost, ":"'
metadata:
  title: Join a host and a port with `net.JoinHostPort`
  blindSpots:
    - It knows a host, a port and an address only by their names.
    - It leaves alone a function that spells its host out, takes the machine's name, asks for IPv4, or cuts the port off itself, which keeps the brackets.
  resolve: { fmt: { module: fmt } }
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: '^net\.JoinHostPort$' } }
  fixedIn:
    repo: traefik/traefik
    commit: 7403b6fb82582e96cdd0a2e57451bfcd10eabb8c
    path: pkg/provider/kubernetes/crd/kubernetes_tcp.go
