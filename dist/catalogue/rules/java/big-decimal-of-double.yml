id: big-decimal-of-double
language: java
severity: error
message: A double cannot hold this number exactly. Write new $TYPE("$DIGITS").
note: "`new BigDecimal(0.1)` keeps the error of the `double`, and is 0.1000000000000000055… rather than 0.1."
rule:
  all:
    - matches: new-big-decimal
    - matches: of-inexact-literal
    - not: { matches: rounded-at-once }
transform:
  DIGITS: { replace: { source: $NUMBER, replace: "[_dDfF]", by: "" } }
fix: new $TYPE("$DIGITS")
utils:
  new-big-decimal:
    kind: object_creation_expression
    has: { field: type, regex: ^(java\.math\.)?BigDecimal$, pattern: $TYPE }
  of-inexact-literal:
    all:
      - has:
          field: arguments
          has:
            nthChild: 1
            regex: ^-?[\d_]*\.[\d_]+[dDfF]?$
            not: { regex: '\.(5|25|75|125|375|625|875)?0*[dDfF]?$' }
            pattern: $NUMBER
      - not: { has: { field: arguments, has: { nthChild: 2 } } }
  rounded-at-once:
    inside:
      stopBy: { not: { any: [{ kind: method_invocation }, { kind: argument_list }] } }
      has: { field: name, regex: ^(format|round|doubleValue|floatValue)$ }
metadata:
  title: Make a `BigDecimal` from a string, not from a `double` literal
  blindSpots:
    - It does not see a `double` that comes from a variable or a call.
    - It leaves alone a result that is formatted or rounded in the same expression.
  equivalents:
    {
      errorprone: BigDecimalLiteralDouble,
      spotbugs: DMI_BIGDECIMAL_CONSTRUCTED_FROM_DOUBLE,
      pmd: AvoidDecimalLiteralsInBigDecimalConstructor,
    }
  resolve: { BigDecimal: { module: java.math, name: BigDecimal } }
  conforming:
    rule:
      matches: new-big-decimal
      has: { field: arguments, has: { nthChild: 1, kind: string_literal } }
  fixedIn:
    repo: knowm/XChange
    commit: b824970b318adfecbdba1aa5cd5f615c6a557e6d
    path: xchange-btce/src/test/java/com/xeiam/xchange/btce/service/BTCEAdapterTest.java
