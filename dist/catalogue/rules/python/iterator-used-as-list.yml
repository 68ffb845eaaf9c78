id: iterator-used-as-list
language: python
severity: error
message: $NAME is an iterator, but is then used as a list. Make it one, with list() or square brackets.
note: An iterator is true even when it is empty, has no length or index, and gives nothing the second time that it is read.
rule:
  all:
    - matches: keeps-iterator
    - any:
        - precedes: { matches: tests-for-empty }
        - matches: then-used-as-list
utils:
  keeps-iterator:
    kind: expression_statement
    has:
      kind: assignment
      all:
        - has:
            field: right
            any:
              - kind: generator_expression
              - {
                  kind: call,
                  has:
                    {
                      field: function,
                      regex: '^(map|filter|zip|reversed)$|\.(iterdir|rglob|finditer|iglob)$',
                    },
                }
        - has: { field: left, kind: identifier, pattern: $NAME }
  tests-for-empty:
    has: { field: condition, any: [{ pattern: not $NAME }, { has: { pattern: not $NAME } }] }
  then-used-as-list:
    not: { precedes: { stopBy: end, has: { stopBy: end, pattern: $NAME = $_ } } }
    precedes:
      stopBy: end
      any:
        - matches: tests-for-empty
        - has:
            {
              stopBy: end,
              any:
                [{ pattern: "$NAME[$_]" }, { pattern: len($NAME) }, { matches: searched-in-comprehension }],
            }
        - { matches: reads-to-end, precedes: { stopBy: end, has: { stopBy: end, matches: read } } }
        - { kind: for_statement, has: { field: body, has: { matches: reads-to-end } } }
  searched-in-comprehension:
    any: [{ pattern: $_ in $NAME }, { pattern: $_ not in $NAME }]
    inside: { stopBy: { kind: block }, kind: if_clause }
  reads-to-end:
    any:
      - { kind: for_statement, has: { field: right, pattern: $NAME }, not: { regex: \bbreak\b } }
      - kind: expression_statement
        has:
          stopBy: end
          kind: call
          regex: '^(list|set|tuple|dict|sorted|sum|min|max|[''"].*[''"]\.join)\('
          has: { field: arguments, has: { pattern: $NAME } }
  read:
    kind: identifier
    pattern: $NAME
    not: { inside: { any: [{ kind: attribute }, { kind: keyword_argument }] } }
metadata:
  title: Do not use an iterator as a list
  blindSpots:
    - It sees only an iterator that is made and used in one block, and does not know which functions are generators.
    - It leaves alone `if items:`, whose branch most often does nothing with an empty iterator.
    - Past the next statement, it leaves alone a name that is assigned again.
  fixedIn:
    repo: Tautulli/Tautulli
    commit: 0ed4b69b8fce726082b082fad5d6c2efb3cdfa45
    path: plexpy/users.py
