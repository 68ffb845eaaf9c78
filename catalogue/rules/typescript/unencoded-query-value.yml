id: unencoded-query-value
language: typescript
severity: error
message: An &, a + or a # in this value changes the query. Wrap it in encodeURIComponent.
note: In a query, `&` starts the next value, `+` is a space and `#` ends it all, so a search for `R&D` or the address `a+b@example.org` arrives wrong.
rule:
  all:
    - matches: free-text-in-query
    - not: { matches: encoded-before }
utils:
  free-text-in-query:
    any:
      - kind: template_substitution
        has: { matches: free-text }
        follows: { regex: "[?&](q|query|search|keyword|term|text|email|password)=$" }
      - matches: free-text
        inside:
          kind: binary_expression
          field: right
          has: { field: left, regex: '[?&](q|query|search|keyword|term|text|email|password)=[''"]$' }
  free-text:
    any: [{ kind: identifier }, { kind: member_expression }]
    regex: '(^|\.)(q|query|value|text|term|keyword|password|\w*[tT]itle|\w*[eE]mail|\w*[sS]earch\w*)$'
    not: { regex: '[eE]ncode|[eE]scape|[sS]afe|Params|location\.search' }
  encoded-before:
    inside:
      stopBy: { matches: function }
      follows: { stopBy: end, regex: '^(\w+ )?\w+ =\s+[^;{]*(encodeURIComponent|URLSearchParams)' }
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Encode text that goes into a URL's query
  blindSpots:
    - It knows free text only by names such as `q`, `search` and `email`, and cannot tell that a caller has encoded it.
  conforming:
    rule: { kind: template_substitution, regex: '^\$\{encodeURIComponent\(', follows: { regex: '[?&]\w+=$' } }
  fixedIn:
    repo: withspectrum/spectrum
    commit: 9c2de7f4408842eef011b087c417b2dd15faf32e
    path: src/views/thread/components/messages.js
