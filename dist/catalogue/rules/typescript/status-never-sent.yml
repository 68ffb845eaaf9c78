id: status-never-sent
language: typescript
severity: error
message: status() sends nothing, so the client waits until it gives up. Use sendStatus(), or add end().
note: "`res.status(404)` only sets the code, so a handler that returns after it leaves the request hanging."
rule:
  all:
    - matches: sets-status
    - matches: then-returns
    - not: { matches: already-answered }
utils:
  sets-status:
    kind: call_expression
    regex: ^(res|response)\.status\(\d+\)$
  then-returns:
    inside:
      any:
        - kind: return_statement
        - { kind: expression_statement, precedes: { regex: ^return;?$ } }
  already-answered:
    inside:
      stopBy: { matches: function }
      follows:
        stopBy: end
        kind: expression_statement
        regex: '\.pipe\(|\b(res|response)\s*\.(send|json|end|redirect|render|download)|[(,]\s*(res|response)[,)]'
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Send the response after setting its status
  blindSpots:
    - It sees only a response that is called `res` or `response`, and cannot tell that a caller or a framework ends it.
  fixedIn:
    repo: advplyr/audiobookshelf
    commit: 8e286a6070d5c41558336fda44f437a9de525359
    path: server/controllers/ShareController.js
