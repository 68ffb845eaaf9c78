id: transaction-left-open
language: go
severity: error
message: A path below returns while $TX is open. Defer $TX.Rollback() once the error is checked.
note: A transaction that is neither committed nor rolled back keeps its connection and its locks, so later queries wait forever.
rule:
  all:
    - matches: begins
    - matches: commits-later
    - matches: returns-before-end
    - not: { matches: ends-with-context }
utils:
  begins:
    kind: short_var_declaration
    all:
      - has: { field: right, has: { has: { field: function, regex: \.(Begin|Beginx|BeginTx|BeginTxx)$ } } }
      - has: { field: left, has: { kind: identifier, nthChild: 1, pattern: $TX } }
  ends-with-context:
    regex: \.BeginTxx?\(
    not: { regex: 'context\.(Background|TODO)\(' }
  commits-later:
    precedes:
      stopBy: end
      has: { stopBy: end, kind: selector_expression, regex: \.Commit$, has: { field: operand, pattern: $TX } }
  returns-before-end:
    precedes:
      stopBy: { matches: may-end }
      all:
        - not: { matches: may-end }
        - any: [{ matches: uses-transaction }, { follows: { matches: uses-transaction } }]
        - has:
            kind: return_statement
            not: { matches: may-end }
            stopBy: { any: [{ kind: func_literal }, { matches: may-end }, { has: { matches: may-end } }] }
  uses-transaction:
    not: { regex: '^[^\n]*\.(Begin\w*\(|Error != nil|Error;)' }
    has: { stopBy: end, kind: identifier, pattern: $TX }
  may-end:
    not: { kind: comment }
    regex: '^[^\n"`]*(?i:rollback|commit\(|abort)|^defer ([\s\S]*(?i:rollback|commit)|[\w.]+\(.*[tT]x)|^\w+ := func[\s\S]*Rollback'
metadata:
  title: End a transaction on every path
  blindSpots:
    - It sees only a transaction that the same block commits, and only returns at or right after a use of it.
    - It leaves alone `BeginTx` with the caller's context, whose end rolls the transaction back.
  conforming:
    rule: { all: [{ matches: begins }, { matches: commits-later }, { not: { matches: returns-before-end } }] }
  fixedIn:
    repo: TwiN/gatus
    commit: 796228466d0546251c2e52a6e6740494bd285b8d
    path: storage/store/database/database.go
