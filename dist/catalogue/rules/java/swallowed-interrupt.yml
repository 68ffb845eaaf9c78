id: swallowed-interrupt
language: java
severity: error
message: The interrupt is lost here. Call Thread.currentThread().interrupt(), or throw.
note: Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.
rule:
  all:
    - matches: catches-interrupt
    - matches: only-logs
    - not: { matches: said-to-be-meant }
    - matches: only-waits-for-work
    - matches: then-returns-result
    - matches: on-callers-thread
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
            kind: expression_statement
            regex: (?i)^(\w+\.printStackTrace|System\.(out|err)\.\w+|\w*log(ger)?\.\w+)\(
  said-to-be-meant: { regex: '(?i)ignor|expected|\b_\)|//|/\*' }
  then-returns-result: { inside: { precedes: { kind: return_statement, regex: ^return \w } } }
  on-callers-thread:
    inside:
      inside:
        inside:
          kind: method_declaration
          not: { has: { kind: modifiers, regex: private|Override } }
  ends-thread:
    inside:
      stopBy: end
      any:
        - kind: lambda_expression
        - kind: method_declaration
          has:
            {
              field: name,
              regex: (?i)^(run|main|call)|close|destroy|disconnect|dispose|exit|halt|kill|shutdown|stop|terminate,
            }
  only-waits-for-work:
    inside:
      has:
        field: body
        has: { kind: expression_statement, regex: '\.(await|join)\(\);$' }
        not: { has: { nthChild: 2 } }
metadata:
  title: Restore the interrupt after catching `InterruptedException`
  blindSpots:
    - It sees only a `try` around one `await()` or `join()` whose `catch` is empty or only logs, in a method that other classes call and that then returns a result.
    - It leaves alone a sleep, a `catch` with a comment or the word `ignored`, and code that owns or stops a thread.
  conforming:
    rule:
      all:
        - matches: catches-interrupt
        - has:
            stopBy: end
            any:
              - { kind: method_invocation, has: { field: name, regex: ^interrupt$ } }
              - kind: throw_statement
  fixedIn:
    repo: apache/dubbo
    commit: a78bdc8998eaa6240f8c40716f5d1fcbfcb2cdab
    path: dubbo-common/src/main/java/org/apache/dubbo/common/utils/ClassLoaderResourceLoader.java
