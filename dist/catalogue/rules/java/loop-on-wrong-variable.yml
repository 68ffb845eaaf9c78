id: loop-on-wrong-variable
language: java
severity: error
message: This loop works on another variable than its own, so every round handles the same item. Use the loop's variable.
note: One item is handled again and again, and the others never are.
rule:
  any:
    - matches: steps-another-counter
    - matches: reads-at-outer-counter
    - all:
        - matches: never-reads-its-item
        - matches: passes-look-alike
utils:
  steps-another-counter:
    kind: for_statement
    all:
      - has:
          field: init
          regex: ^int \w+ ?= ?\d+ ?;$
          has: { field: declarator, has: { field: name, pattern: $COUNTER } }
      - has: { field: update, kind: update_expression, not: { has: { pattern: $COUNTER } } }
      - not: { has: { stopBy: end, matches: changes-counter } }
  changes-counter:
    any:
      - { kind: update_expression, has: { pattern: $COUNTER } }
      - { kind: assignment_expression, has: { field: left, pattern: $COUNTER } }
  reads-at-outer-counter:
    kind: for_statement
    all:
      - has:
          {
            field: condition,
            any: [{ pattern: $COUNTER < $LIST.size() }, { pattern: $COUNTER < $LIST.length }],
          }
      - not: { has: { field: body, has: { stopBy: end, kind: identifier, pattern: $COUNTER } } }
      - inside: { stopBy: { kind: method_declaration }, has: { field: update, pattern: $OUTER++ } }
      - has:
          {
            field: body,
            has: { stopBy: end, any: [{ pattern: $LIST.get($OUTER) }, { pattern: "$LIST[$OUTER]" }] },
          }
  never-reads-its-item:
    kind: enhanced_for_statement
    all:
      - has: { field: name, pattern: $ITEM, not: { regex: (?i)^_|ignore|unused|dummy } }
      - not: { has: { field: body, has: { stopBy: end, kind: identifier, pattern: $ITEM } } }
  passes-look-alike:
    all:
      - has: { field: type, pattern: $TYPE, not: { regex: "^(String|Object|[a-z]+)$" } }
      - inside:
          stopBy: { kind: method_declaration }
          any:
            - follows: { stopBy: end, matches: declares-look-alike }
            - matches: declares-look-alike
            - has: { field: parameters, has: { matches: declares-look-alike } }
      - has: { field: body, has: { stopBy: end, kind: identifier, pattern: $OTHER } }
  declares-look-alike:
    all:
      - has: { field: type, pattern: $TYPE }
      - any:
          - {
              kind: local_variable_declaration,
              has: { field: declarator, has: { field: name, pattern: $OTHER } },
            }
          - {
              any: [{ kind: formal_parameter }, { kind: enhanced_for_statement }],
              has: { field: name, pattern: $OTHER },
            }
metadata:
  title: Use a loop's own variable in the loop
  blindSpots:
    - In a for-each loop, it sees only a mix-up with the nearest variable of the same type, and not one of strings or numbers.
  fixedIn:
    repo: jagornet/dhcp
    commit: 62470b8d0527e003b0b1ada025c183e0f0ac5432
    path: Jagornet-DHCP/src/com/jagornet/dhcp/option/base/BaseOpaqueDataListOption.java
