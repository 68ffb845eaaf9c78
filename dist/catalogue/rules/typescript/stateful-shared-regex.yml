id: stateful-shared-regex
language: typescript
severity: error
message: $REGEX keeps its lastIndex between calls. Drop its g or y flag, or set $REGEX.lastIndex = 0 first.
note: With the `g` or `y` flag, `test` and `exec` start where the last match ended, so a later call misses text that matches.
rule:
  all:
    - matches: search
    - matches: shared
    - not: { matches: reset }
    - not: { matches: run-to-the-end }
    - not: { matches: over-its-own-split }
utils:
  search:
    kind: call_expression
    has:
      field: function
      regex: \.(test|exec)$
      has: { field: object, kind: identifier, pattern: $REGEX }
  shared:
    all:
      - inside: { stopBy: end, matches: declares-regex }
      - inside: { stopBy: end, matches: function }
      - not: { inside: { matches: binds-regex, stopBy: { matches: function } } }
      - not:
          inside: { stopBy: end, all: [{ matches: binds-regex }, { not: { matches: declares-regex } }] }
  declares-regex:
    has:
      kind: variable_declarator
      all:
        - has: { field: name, kind: identifier, pattern: $REGEX }
        - has: { field: value, matches: stateful }
      stopBy: { not: { matches: declaration } }
  stateful:
    any:
      - { kind: regex, has: { field: flags, regex: "[gy]" } }
      - kind: new_expression
        all:
          - has: { field: constructor, regex: ^RegExp$ }
          - has:
              field: arguments
              has:
                nthChild: { position: 2, ofRule: { not: { kind: comment } } }
                kind: string
                regex: "[gy]"
  declaration:
    any: [{ kind: export_statement }, { kind: lexical_declaration }, { kind: variable_declaration }]
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
  binds-regex:
    any:
      - has:
          any:
            - kind: variable_declarator
            - kind: function_declaration
            - kind: class_declaration
          has: { field: name, stopBy: end, pattern: $REGEX }
          stopBy: { not: { matches: declaration } }
      - has: { field: parameters, stopBy: end, pattern: $REGEX }
      - has: { field: parameter, pattern: $REGEX }
      - { kind: for_in_statement, has: { field: left, stopBy: end, pattern: $REGEX } }
  reset:
    inside:
      stopBy: end
      matches: function
      has:
        stopBy: end
        any:
          - pattern: $REGEX.lastIndex
          - kind: arguments
            follows: { stopBy: end, regex: \.(replace|replaceAll|match)$ }
            has: { nthChild: 1, pattern: $REGEX }
  run-to-the-end:
    inside:
      matches: function
      has:
        stopBy: end
        any: [{ kind: while_statement }, { kind: do_statement }, { kind: for_statement }]
        all:
          - any:
              - has: { field: condition, stopBy: end, matches: search }
              - has: { field: increment, stopBy: end, matches: search }
              - { regex: ^(while|do|for\s*\(\s*;\s*;), has: { stopBy: end, pattern: $REGEX.exec($$$) } }
      stopBy: { matches: function }
  over-its-own-split:
    inside:
      stopBy: end
      kind: call_expression
      has: { field: function, has: { field: object, pattern: $TEXT.split($REGEX) } }
metadata:
  title: Reset `lastIndex` before searching with a shared `/g` or `/y` regex
  blindSpots:
    - It does not see a regex that is imported or kept in a property.
    - It trusts a loop over the matches to run to its end, and any mention of `lastIndex` to reset it.
    - It leaves alone a test of the parts that the same regex split, since every other part fails and resets it.
  conforming:
    rule:
      all:
        - matches: search
        - matches: shared
        - any: [{ matches: reset }, { matches: run-to-the-end }]
  fixedIn:
    repo: socketio/socket.io
    commit: 763fdd1c4e9d25e6aaa5a0496e0eb961ca157099
    path: lib/static.js
