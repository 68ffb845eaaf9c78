id: error-extra-argument
language: typescript
severity: error
message: "Error drops this second argument. Put it into the message, or pass { cause }."
note: The second argument of `Error` is its options, so a value or another error that is passed there is lost.
rule:
  all:
    - matches: builtin-error
    - matches: value-as-options
utils:
  builtin-error:
    kind: new_expression
    has: { field: constructor, regex: ^(Error|TypeError|RangeError)$ }
  value-as-options:
    has:
      field: arguments
      has:
        nthChild: { position: 2, ofRule: { not: { kind: comment } } }
        any:
          - kind: string
          - kind: template_string
          - kind: number
          - regex: ^(e|err|error)(\.message)?$
          - follows: { stopBy: end, kind: string, regex: "%[sdjo]|[: ].$" }
            not: { kind: object }
metadata:
  title: Give `Error` one message, and a cause as `{ cause }`
  minor: true
  blindSpots:
    - It sees only the built-in errors, and a second argument that is plainly not their options.
  resolve: { Error: {} }
  fixedIn:
    repo: Automattic/mongoose
    commit: 3da4cfda8bf2e1601662f2f6df309fa43be7f311
    path: lib/cast.js
