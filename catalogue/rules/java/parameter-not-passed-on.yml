id: parameter-not-passed-on
language: java
severity: error
message: This overload only calls another, and gives it a fixed value but not this parameter. Pass it on.
note: The caller's argument is silently ignored, and the default applies in its place.
rule:
  all:
    - matches: parameter-of-overload
    - not: { matches: used }
    - not: { matches: ignored-on-purpose }
utils:
  parameter-of-overload:
    kind: formal_parameter
    inside:
      inside:
        has: { kind: modifiers, regex: \bpublic\b }
        any:
          - kind: constructor_declaration
            has:
              field: body
              has: { kind: explicit_constructor_invocation, regex: ^this, matches: gives-default }
              not: { has: { nthChild: 2 } }
          - kind: method_declaration
            all:
              - has: { field: body, not: { has: { nthChild: 2 } } }
              - has: { field: name, pattern: $METHOD }
              - has: { field: body, has: { has: { matches: calls-overload } } }
  calls-overload:
    kind: method_invocation
    all:
      - has: { field: name, pattern: $METHOD }
      - not: { has: { field: object, not: { kind: this } } }
      - matches: gives-default
  gives-default:
    has:
      field: arguments
      has:
        {
          any:
            [{ kind: null_literal }, { kind: "true" }, { kind: "false" }, { kind: decimal_integer_literal }],
        }
  used:
    all:
      - has: { field: name, pattern: $NAME }
      - inside: { inside: { has: { field: body, has: { stopBy: end, kind: identifier, pattern: $NAME } } } }
  ignored-on-purpose:
    inside:
      inside:
        any:
          - regex: "@Override|@Deprecated|(?i)unused|ignored|dummy"
          - follows: { kind: block_comment, regex: "(?i)unused|ignored|not used|no effect|@deprecated" }
metadata:
  title: Pass every parameter on to the overload that does the work
  blindSpots:
    - It sees only a body of one call, with `null`, `true`, `false` or a number among its arguments.
    - It leaves alone an overload that is not public, an override, and one that is deprecated.
  fixedIn:
    repo: apache/curator
    commit: 67dbfadcefa31e7e73873f85f20c3205218e4d68
    path: curator-test/src/main/java/org/apache/curator/test/TestingServer.java
