id: changed-while-iterated
language: python
severity: error
message: This changes $ITEMS in a loop over it. Loop over a copy, such as list($ITEMS).
note: Removing an item makes a loop over a list skip the next one, and a loop over a dict or a set raise `RuntimeError`.
rule:
  all:
    - matches: removal
    - matches: in-loop-over-it
    - not: { matches: then-leaves }
    - not: { matches: one-match-from-list }
    - not: { matches: every-item }
    - not: { matches: renames-key }
utils:
  removal:
    any:
      - pattern: $ITEMS.remove($ITEM)
      - { pattern: $ITEMS.pop($ITEM), regex: ^self\.\w+\.pop }
      - { pattern: "del $ITEMS[$ITEM]", regex: '^del self\.\w+\[' }
      - any:
          [
            { pattern: "del $ITEMS[$ITEM]" },
            { pattern: $ITEMS.pop($ITEM) },
            { pattern: "$ITEMS.pop($ITEM, $_)" },
          ]
        not: { any: [{ regex: environ }, { inside: { kind: argument_list } }] }
        inside:
          stopBy: { kind: for_statement }
          kind: for_statement
          has: { field: right, regex: ^enumerate\(|^\w+\.items\(\)$ }
    not: { regex: header }
  in-loop-over-it:
    inside:
      stopBy: { kind: function_definition }
      kind: for_statement
      all:
        - has: { field: left, any: [{ pattern: $ITEM }, { has: { nthChild: 1, pattern: $ITEM } }] }
        - has:
            field: right
            any:
              [
                { pattern: $ITEMS },
                { pattern: $ITEMS.keys() },
                { pattern: $ITEMS.items() },
                { pattern: enumerate($ITEMS) },
              ]
      not: { has: { field: body, stopBy: end, kind: assignment, has: { field: left, pattern: $ITEMS } } }
  then-leaves:
    any:
      - matches: before-exit
      - inside: { kind: return_statement }
      - inside: { matches: before-exit, stopBy: { kind: for_statement }, not: { kind: for_statement } }
  before-exit:
    precedes: { stopBy: end, any: [{ matches: exit }, { matches: exit-on-every-branch }] }
  one-match-from-list:
    pattern: $ITEMS.remove($ITEM)
    inside:
      stopBy: { kind: for_statement }
      kind: if_statement
      has: { field: condition, regex: " == ", not: { regex: '== ([''"\d]|[\w.]*[A-Z]{2})' } }
  every-item:
    inside:
      stopBy: { any: [{ kind: for_statement }, { kind: if_statement }] }
      kind: for_statement
      not: { regex: \bcontinue\b }
  renames-key:
    inside:
      stopBy: { kind: block }
      has:
        stopBy: end
        kind: assignment
        has: { field: left, pattern: "$ITEMS[$_]" }
  exit: { any: [{ kind: break_statement }, { kind: return_statement }, { kind: raise_statement }] }
  exit-on-every-branch:
    any: [{ kind: try_statement }, { kind: if_statement, has: { kind: else_clause } }]
    not:
      has:
        stopBy: { kind: block }
        kind: block
        not: { has: { matches: exit } }
metadata:
  title: Do not remove items from what a loop is going through
  blindSpots:
    - It sees only the removal of the loop's own item, by value, index or key.
    - It sees the removal of a key only from a field of `self` or in a loop over `items()`, since a library's mapping may iterate over a copy.
    - It leaves headers alone, since an email message hands out a copy of them.
    - It takes a `remove` under a test for equality with a variable to match only once.
    - It leaves alone a loop that renames keys, or that removes every item, which could never have worked on a list or a dict.
    - It leaves alone a removal before a `break`, `return` or `raise`, or before an `if` or `try` with one in every branch.
  equivalents: { ruff: B909 }
  fixedIn:
    repo: scrapy/scrapy
    commit: f9dc02e23ae35e5ba9dce74dcc2571d02e90eb22
    path: scrapy/core/downloader/__init__.py
