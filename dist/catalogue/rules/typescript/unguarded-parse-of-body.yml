id: unguarded-parse-of-body
language: typescript
severity: error
message: A body that is not JSON throws here, where no caller can catch it. Wrap the parse in try, and pass the error on.
note: An error in an `end` listener is an uncaught exception, so one error page from a proxy ends the whole process.
rule:
  all:
    - matches: parse
    - matches: bare-in-end-listener
utils:
  parse: { kind: call_expression, has: { field: function, regex: ^JSON\.parse$ } }
  bare-in-end-listener:
    inside:
      stopBy: { any: [{ matches: function }, { kind: try_statement }] }
      matches: function
      inside:
        kind: arguments
        regex: ^\(\s*['"]end['"],
        follows: { stopBy: end, regex: '(?:^|\.)(req|request|res|resp|response)\s*\.(on|once)\b' }
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Catch what `JSON.parse` throws in the `end` listener of a request or a response
  blindSpots:
    - It sees only a stream that is called `req`, `res` or the like, and a parse in the listener itself.
  mootWith: '\.on\(\s*[''"]uncaughtException[''"]'
  fixedIn:
    repo: arei/node-untappd
    commit: 7324f4b10602263858ac6acf47d7e96825a491b9
    path: UntappdClient.js
