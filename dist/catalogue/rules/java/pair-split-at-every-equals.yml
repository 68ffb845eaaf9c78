id: pair-split-at-every-equals
language: java
severity: error
message: A value may hold an equals sign, and this cuts it there. Write split("=", 2).
note: Base64, URLs and options such as `-Da=b` hold equals signs, so such a value is cut short or its pair is dropped.
rule:
  all:
    - matches: splits-at-every-equals
    - any: [{ matches: read-as-any-pair }, { matches: collected-to-map }]
    - not: { matches: beside-parsing }
utils:
  splits-at-every-equals:
    kind: method_invocation
    regex: \.split\("="\)$
  read-as-any-pair:
    inside:
      kind: variable_declarator
      all:
        - has: { field: name, pattern: $PAIR }
        - inside:
            all:
              - precedes: { stopBy: end, has: { stopBy: end, pattern: "$PAIR[0]" } }
              - precedes: { stopBy: end, has: { stopBy: end, pattern: "$PAIR[1]" } }
              - not: { precedes: { stopBy: end, has: { stopBy: end, matches: expects-more-or-one-key } } }
  expects-more-or-one-key:
    any:
      - pattern: $PAIR[2]
      - pattern: $PAIR.length > 2
      - pattern: $PAIR[0]
        inside:
          stopBy: { not: { any: [{ kind: argument_list }, { kind: method_invocation }] } }
          has: { field: name, regex: ^(equals|equalsIgnoreCase|startsWith)$ }
  collected-to-map:
    inside:
      kind: lambda_expression
      inside:
        { stopBy: { kind: block }, kind: method_invocation, has: { field: arguments, regex: 'toMap\(' } }
  beside-parsing:
    inside:
      stopBy: { kind: block }
      kind: block
      regex: '\.parse(Int|Long|Double|Float|Boolean)?\(|switch ?\('
metadata:
  title: Split `key=value` at its first equals sign only
  blindSpots:
    - It leaves a pair alone if its key is compared, or if its block parses a number or a date, as such values hold no equals sign.
  conforming:
    rule: { kind: method_invocation, regex: '\.split\("=", ?2\)$' }
  equivalents: { errorprone: StringSplitter }
  fixedIn:
    repo: AsyncHttpClient/async-http-client
    commit: 59bda9da57be920733c5d0768c138c9f0f71f613
    path: api/src/main/java/com/ning/http/util/AsyncHttpProviderUtils.java
