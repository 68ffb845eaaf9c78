id: transport-without-proxy
language: go
severity: error
message: This transport ignores HTTPS_PROXY, unlike the default that it replaces. Set Proxy to http.ProxyFromEnvironment.
note: A new `http.Transport` has no proxy, so users behind one lose their connection as soon as they configure TLS.
rule:
  all:
    - matches: transport-for-tls
    - matches: replaces-default-at-times
    - not: { matches: says-how-to-connect }
utils:
  transport-for-tls:
    kind: composite_literal
    all:
      - has: { field: type, regex: ^http\.Transport$ }
      - has: { field: body, has: { regex: "^TLSClientConfig:" } }
  says-how-to-connect:
    inside:
      stopBy: end
      any: [{ kind: function_declaration }, { kind: method_declaration }, { kind: var_declaration }]
      regex: '\b(Proxy|Dial\w*)(:| =)|localhost|127\.0\.0\.1'
  replaces-default-at-times:
    any:
      - inside:
          stopBy: { kind: statement_list }
          inside:
            inside:
              kind: if_statement
              field: consequence
              not:
                {
                  any:
                    [
                      { has: { field: alternative, regex: Transport } },
                      { has: { field: condition, regex: == nil } },
                    ],
                }
      - inside: { stopBy: end, has: { field: name, regex: WithTLS } }
metadata:
  title: Keep the proxy when a transport is replaced for TLS
  blindSpots:
    - It sees only a transport that is made under an `if`, or in a function named `…WithTLS`.
  resolve: { http: { module: net/http } }
  conforming:
    rule: { all: [{ matches: transport-for-tls }, { matches: says-how-to-connect }] }
  fixedIn:
    repo: helm/helm
    commit: b0603fb042c3299d16e9fdd861d3da5616e44d4a
    path: pkg/registry/util.go
