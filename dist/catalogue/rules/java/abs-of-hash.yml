id: abs-of-hash
language: java
severity: error
message: This is negative for Integer.MIN_VALUE. Use Math.floorMod, or take abs after the remainder.
note: "`Math.abs(Integer.MIN_VALUE)` is negative, so one key in four billion gives a negative index, every time."
rule:
  all:
    - matches: absolute-value
    - matches: of-any-integer
    - matches: made-into-index
    - not: { matches: made-into-text }
utils:
  absolute-value:
    kind: method_invocation
    all:
      - has: { field: object, regex: ^Math$ }
      - has: { field: name, regex: ^abs$ }
  of-any-integer:
    has:
      field: arguments
      has: { kind: method_invocation, regex: '\b(hashCode|nextInt)\(\)$' }
  made-into-index: { inside: { kind: binary_expression, field: left, has: { field: operator, regex: ^%$ } } }
  made-into-text:
    inside:
      inside:
        any:
          - { kind: argument_list, inside: { has: { field: name, regex: ^(toString|valueOf|append)$ } } }
          - { kind: binary_expression, has: { kind: string_literal } }
metadata:
  title: Do not take `Math.abs` of a hash code
  blindSpots:
    - It does not see a hash code that is first kept in a variable.
    - It leaves alone a number that goes straight into text.
  equivalents: { errorprone: MathAbsoluteNegative, spotbugs: RV_ABSOLUTE_VALUE_OF_HASHCODE }
  fixedIn:
    repo: alibaba/nacos
    commit: 1f125c4af34eeec962f91eaf5f52cf487cf43e8a
    path: naming/src/main/java/com/alibaba/nacos/naming/consistency/ephemeral/distro/TaskDispatcher.java
