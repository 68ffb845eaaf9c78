id: url-password-not-decoded
language: python
severity: error
message: The password of a parsed URL is still percent-encoded. Pass it through unquote.
note: "`urlparse` does not decode, so the password `p@ss`, which a URL spells `p%40ss`, is sent as `p%40ss` and the login fails."
rule:
  all:
    - matches: password
    - matches: handed-on
    - matches: of-parsed-url
    - not: { matches: decodes-or-rebuilds }
utils:
  password:
    pattern: $URL.password
  handed-on:
    any:
      - matches: value
      - inside: { kind: boolean_operator, regex: ' or (""|''''|None)$', matches: value }
  value:
    inside:
      any:
        - kind: assignment
        - kind: keyword_argument
        - kind: pair
        - kind: tuple
        - kind: expression_list
        - { kind: argument_list, not: { regex: \.(query|fragment)\b|\.scheme\b.*\.path\b } }
  of-parsed-url:
    inside:
      stopBy: { kind: function_definition }
      follows:
        stopBy: end
        has:
          kind: assignment
          all:
            - has: { field: right, regex: '^([\w.]*\.)?url(parse|split)\(' }
            - has: { field: left, pattern: $URL }
  decodes-or-rebuilds:
    inside:
      stopBy: { kind: function_definition }
      kind: function_definition
      regex: 'unquote|unescape|url_?decode|urlun(parse|split)|geturl|_replace\(|\*\*\*|(\}|%s|\+ ["''])@'
metadata:
  title: Decode the password that you take from a URL
  blindSpots:
    - It sees only a URL that the same function parses with `urlparse` or `urlsplit`.
    - It trusts a function that decodes anything, and leaves alone one that masks the password or builds a URL again.
    - It trusts a function that is handed all the parts of the URL to decode them.
  fixedIn:
    repo: scrapy/scrapy
    commit: 7b755a41a1046e031015130971c9b9cc8885176e
    path: scrapy/extensions/feedexport.py
