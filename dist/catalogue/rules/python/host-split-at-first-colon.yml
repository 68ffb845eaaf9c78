id: host-split-at-first-colon
language: python
severity: error
message: An IPv6 address holds colons too. Use the hostname and port of urlsplit.
note: "`[::1]:8080` is cut inside the address, so the code raises `ValueError` or takes `[` for the host."
rule:
  all:
    - any: [{ matches: into-host-and-port }, { matches: returns-host }]
    - not: { matches: minds-address-family }
utils:
  into-host-and-port:
    kind: assignment
    all:
      - has:
          {
            field: right,
            regex: '(?i)(host|netloc|addr|server|proxy|bind|listen)[\w"''\])]*\.split\([''"]:[''"](, 1)?\)$',
          }
      - has: { field: left, regex: '^\(?[\w.]+, ([\w.]*[._])?port\w*\)?$' }
  returns-host:
    kind: return_statement
    regex: '(?i)^return [\w.]*(host|hostname|netloc)(\(\))?\.split\([''"]:[''"](, 1)?\)\[0\](\.lower\(\))?$'
  minds-address-family:
    inside:
      stopBy: { kind: function_definition }
      kind: function_definition
      regex: '[''"](\[|\]:?)[''"]|(?i:ipv[46])|AF_INET|\.count\(.:.\)'
metadata:
  title: Do not split a host from its port at the first colon
  blindSpots:
    - It knows a host and a port only by their names, and sees the host alone only where it is returned.
    - It trusts a function that looks for brackets, counts the colons or names an address family.
  fixedIn:
    repo: OctoPrint/OctoPrint
    commit: 2952b2622ea9fc825b259df0bd34aa6501a36065
    path: src/octoprint/server/util/flask.py
