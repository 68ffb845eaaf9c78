id: double-check-without-volatile
language: java
severity: error
message: $FIELD is read outside the lock but is not volatile, so a thread may see it half built. Make it volatile.
note: Without `volatile`, another thread can see the reference before it sees what the constructor wrote.
rule:
  all:
    - matches: checks-twice
    - matches: field-is-not-volatile
utils:
  checks-twice:
    kind: if_statement
    regex: synchronized
    all:
      - has: { field: condition, has: { pattern: $FIELD == null } }
      - has:
          field: consequence
          has:
            kind: synchronized_statement
            has:
              field: body
              has:
                kind: if_statement
                all:
                  - has: { field: condition, has: { pattern: $FIELD == null } }
                  - has: { stopBy: end, matches: builds-it }
      - not: { follows: { kind: local_variable_declaration, has: { has: { field: name, pattern: $FIELD } } } }
  builds-it:
    kind: assignment_expression
    all:
      - has: { field: left, pattern: $FIELD }
      - has: { field: right, kind: object_creation_expression, not: { regex: ^new (Concurrent|Atomic) } }
  field-is-not-volatile:
    inside:
      stopBy: end
      kind: class_body
      has:
        kind: field_declaration
        not: { regex: \b(volatile|String|Integer|Long|Boolean)\b }
        has: { kind: variable_declarator, has: { field: name, pattern: $FIELD } }
metadata:
  title: Make a field `volatile` that is checked outside its lock
  blindSpots:
    - It sees only a field of the same class that is set with `new`, and does not know whether its type is immutable.
  equivalents: { errorprone: DoubleCheckedLocking, spotbugs: DC_DOUBLECHECK, pmd: DoubleCheckedLocking }
  conforming:
    rule: { all: [{ matches: checks-twice }, { not: { matches: field-is-not-volatile } }] }
  fixedIn:
    repo: apache/dubbo
    commit: faf398371059c02edcd4e83998cc0fc73935114a
    path: dubbo-metadata-report/dubbo-metadata-report-api/src/main/java/org/apache/dubbo/metadata/integration/MetadataReportService.java
