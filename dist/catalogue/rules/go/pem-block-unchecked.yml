id: pem-block-unchecked
language: go
severity: error
message: $BLOCK is nil if the text is not PEM, and its use then panics. Return an error for that.
note: "`pem.Decode` has no error to return, so a key or certificate that was pasted wrongly crashes the code that reads the block."
rule:
  all:
    - matches: decodes
    - matches: reads-block
    - not: { matches: tests-result }
    - matches: reports-bad-input
    - not: { matches: known-to-be-pem }
utils:
  decodes:
    any: [{ kind: short_var_declaration }, { kind: assignment_statement }]
    all:
      - has: { field: right, has: { has: { field: function, regex: ^pem\.Decode$ } } }
      - has: { field: left, has: { nthChild: 1, pattern: $BLOCK } }
  reads-block:
    precedes:
      stopBy: end
      has: { stopBy: end, kind: selector_expression, has: { field: operand, pattern: $BLOCK } }
  tests-result:
    precedes:
      stopBy: end
      any: [{ matches: compares-to-nil }, { has: { stopBy: end, matches: compares-to-nil } }]
  compares-to-nil: { kind: binary_expression, regex: \bnil\b, has: { pattern: $BLOCK } }
  reports-bad-input:
    inside:
      stopBy: { any: [{ kind: function_declaration }, { kind: method_declaration }, { kind: func_literal }] }
      has: { field: result, regex: '\berror\)?$' }
  known-to-be-pem:
    follows: { stopBy: end, regex: 'pem\.Encode|X509KeyPair\(|AppendCertsFromPEM\(' }
metadata:
  title: Check the block that `pem.Decode` returns
  blindSpots:
    - It looks only in functions that return an error, since others mostly decode a constant.
    - It does not know that a caller has checked the text.
  resolve: { pem: { module: encoding/pem } }
  conforming:
    rule: { all: [{ matches: decodes }, { matches: tests-result }] }
  fixedIn:
    repo: cloudflare/circl
    commit: becaf2f2a86f0fe1410bea54d34d950b04a84a5b
    path: pki/pki.go
