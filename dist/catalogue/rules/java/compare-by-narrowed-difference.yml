id: compare-by-narrowed-difference
language: java
severity: error
message: The cast can change the sign of this difference, or make it 0. Use Long.compare or Double.compare.
note: A `long` difference overflows an `int`, and a `double` one below 1 becomes 0, so the order is wrong and sorting may throw.
rule:
  all:
    - matches: narrows-difference
    - matches: result-of-comparison
    - matches: of-far-or-fractional-values
utils:
  narrows-difference:
    kind: cast_expression
    all:
      - has: { field: type, regex: ^int$ }
      - has:
          {
            field: value,
            kind: parenthesized_expression,
            has: { kind: binary_expression, has: { field: operator, regex: ^-$ } },
          }
  result-of-comparison:
    inside:
      kind: return_statement
      inside: { stopBy: end, kind: method_declaration, has: { field: name, regex: ^(compare|compareTo)$ } }
  of-far-or-fractional-values:
    regex: (?i)time|date|millis|nano|modified|created|updated|expir|bytes|size|score|weight|price|rating|ratio|distance|double|float
metadata:
  title: Compare with `Long.compare`, not with a difference
  blindSpots:
    - It does not see a comparator that is a lambda.
    - It knows values that lie far apart or have fractions only by names such as `time`, `size` and `score`.
  equivalents: { errorprone: BadComparable }
  conforming:
    rule: { kind: method_invocation, regex: '^(Long|Double)\.compare\(' }
  fixedIn:
    repo: apache/rocketmq
    commit: b503c4e5a1d92153f62e5e73ba0d639b0b2ca34a
    path: client/src/main/java/org/apache/rocketmq/client/trace/TraceContext.java
