id: division-without-rounding
language: java
severity: error
message: This throws for a quotient such as 1/3. Pass a scale and a RoundingMode, or a MathContext.
note: "`BigDecimal.divide` with one argument throws `ArithmeticException` whenever the exact result has no last digit."
rule:
  all:
    - matches: divides-exactly
    - matches: by-any-number
    - matches: among-decimals
utils:
  divides-exactly:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^divide$ }
      - has: { field: arguments, has: { nthChild: 1 }, not: { has: { nthChild: 2 } } }
  by-any-number:
    has:
      field: arguments
      regex: (?i)amount|price|total|count|size|quantity|qty|volume|rate|sum
      not: { regex: '\d|\b[A-Z_]{3,}\b|(?i:pow|scale|step|tick|unit)' }
  among-decimals:
    inside:
      stopBy: end
      kind: program
      has: { kind: import_declaration, regex: java\.math\.BigDecimal }
      not: { regex: BigInteger }
metadata:
  title: Say how `BigDecimal.divide` rounds
  blindSpots:
    - It knows a divisor that varies only by names such as `amount`, `price` and `count`.
    - It leaves alone a file that also uses `BigInteger`.
  conforming:
    rule:
      {
        kind: method_invocation,
        regex: 'divide\(.*(RoundingMode|MathContext|ROUND_)',
        has: { field: name, regex: ^divide$ },
      }
  fixedIn:
    repo: knowm/XChange
    commit: 86c1e0f9d157e22726f0f1e0ee87649e3457fa86
    path: xchange-btcchina/src/main/java/com/xeiam/xchange/btcchina/BTCChinaAdapters.java
