id: unguarded-decode-of-url
language: typescript
severity: error
message: A lone % in the address makes this throw. Catch the URIError.
note: Browsers and Node pass on an address such as `/100%` or `#50%` unchanged, so one request ends the server, or one link breaks the page.
rule:
  kind: call_expression
  all:
    - matches: decoding
    - any: [{ matches: of-fragment }, { matches: of-request-in-bare-server }]
    - not: { matches: in-try }
utils:
  decoding:
    has: { field: function, regex: "^decodeURI(Component)?$" }
  of-fragment:
    has:
      {
        field: arguments,
        regex: '^\(((window\.|document\.)?location\.hash|hash\.((slice|substring|substr)\(1\)|replace\(.\^?#))',
      }
  # Express and its kin catch what a handler throws.
  of-request-in-bare-server:
    has: { field: arguments, regex: \b(req|request)\.url\b }
    inside: { stopBy: end, kind: program, regex: \bcreateServer\( }
  in-try:
    inside: { stopBy: end, kind: try_statement }
metadata:
  title: Catch what decoding a request's address or a page's fragment throws
  blindSpots:
    - It does not follow the address through a variable, and does not see a `try` in the caller.
  fixedIn:
    repo: remix-run/react-router
    commit: bfba2da5fb34c94b22a272e68fb7f19cad74851c
    path: packages/react-router/lib/dom/lib.tsx
