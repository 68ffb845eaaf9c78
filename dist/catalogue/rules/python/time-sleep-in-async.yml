id: time-sleep-in-async
language: python
severity: error
message: This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.
note: "`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps."
rule:
  all:
    - pattern: time.sleep($$$)
    - matches: in-async
utils:
  in-async:
    inside:
      kind: function_definition
      regex: ^async
      stopBy: { any: [{ kind: function_definition }, { kind: lambda }] }
metadata:
  title: Do not call `time.sleep` in an `async` function
  blindSpots:
    - It does not see a sleep in a plain function that the coroutine calls.
  equivalents: { ruff: ASYNC251 }
  resolve: { time: { module: time } }
  conforming: { rule: { kind: await, has: { kind: call, has: { field: function, regex: \.sleep$ } } } }
  fixedIn:
    repo: newAM/idasen
    commit: d09fdb470f2a30a227b7e5c97a42f201213a989c
    path: idasen/__init__.py
