id: swallowed-interrupt
language: java
severity: error
message: The interrupt is lost here. Call Thread.currentThread().interrupt(), or throw.
note: Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.
rule:
  all:
    - matches: catches-interrupt
    - matches: only-logs
    - not: { matches: named-as-ignored }
    - not: { matches: waits-again }
    - not: { matches: ends-thread }
utils:
  catches-interrupt:
    kind: catch_clause
    has:
      kind: catch_formal_parameter
      has: { kind: catch_type, has: { regex: ^(InterruptedException|java\.lang\.InterruptedException)$ } }
  only-logs:
    has:
      field: body
      not:
        has:
          regex: \w
          not:
            any:
              - kind: line_comment
              - kind: block_comment
              - kind: expression_statement
                regex: (?i)^(\w+\.printStackTrace|System\.(out|err)\.\w+|\w*log(ger)?\.\w+)\(
  named-as-ignored:
    has: { kind: catch_formal_parameter, has: { field: name, regex: ^(ignore|expected|_$) } }
  waits-again:
    inside: { inside: { inside: { any: [{ kind: while_statement }, { kind: do_statement }] } } }
  ends-thread:
    inside:
      not:
        precedes:
          stopBy: end
          regex: \w
          not: { any: [{ kind: line_comment }, { kind: block_comment }] }
      inside: { inside: { kind: method_declaration, has: { field: name, regex: ^(run|main)$ } } }
metadata:
  title: Restore the interrupt after catching `InterruptedException`
  blindSpots:
    - It sees only a `catch` that names the exception and is empty or only logs.
    - It leaves alone a loop that waits again, and an exception that is named `ignored`.
  conforming:
    rule:
      all:
        - matches: catches-interrupt
        - has:
            stopBy: end
            any:
              - { kind: method_invocation, has: { field: name, regex: ^interrupt$ } }
              - kind: throw_statement
