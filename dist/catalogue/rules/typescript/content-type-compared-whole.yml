id: content-type-compared-whole
language: typescript
severity: error
message: The header may go on with "; charset=utf-8". Compare only the part before the semicolon.
note: Many clients and servers add a charset to `Content-Type`, and a comparison of the whole header then refuses or mishandles a valid body.
rule:
  kind: binary_expression
  all:
    - matches: equality
    - any:
        - all: [{ has: { field: left, matches: content-type } }, { matches: with-text-type }]
        - all:
            [
              { has: { field: left, matches: content-type, regex: '^req(uest)?\.' } },
              { matches: with-body-type },
            ]
    - not: { matches: charset-allowed-too }
utils:
  equality:
    has: { field: operator, regex: "^[!=]==?$" }
  content-type:
    regex: '^(req|request|res|resp|response)\.(headers\.get\(.[cC]ontent-[tT]ype.\)|headers\[.content-type.\])$'
  with-text-type:
    has: { field: right, kind: string, regex: '^.text/[\w-]+.$' }
  with-body-type:
    has: { field: right, kind: string, regex: ^.application/(json|x-www-form-urlencoded).$ }
  charset-allowed-too:
    inside: { kind: binary_expression, regex: charset }
metadata:
  title: Allow for a charset in `Content-Type`
  blindSpots:
    - It does not follow the header through a variable, and passes over a JSON response, whose server is often the project's own.
  fixedIn:
    repo: fastify/fastify
    commit: e9468833c619b4be3a2b6bc37107a696534b3681
    path: lib/tier-node.js
