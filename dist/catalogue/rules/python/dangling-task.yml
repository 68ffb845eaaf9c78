id: dangling-task
language: python
severity: error
message: Keep this task in a variable or a set until it is done, or start it in a TaskGroup.
note: The event loop holds a task only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.
rule:
  all:
    - matches: new-task
    - matches: statement
    - any:
        - matches: writes-to-socket
        - matches: runs-unguarded-loop
utils:
  new-task:
    kind: call
    has:
      field: function
      regex: ^asyncio\.(create_task|ensure_future)$|(^|[._])loop(\(\))?\.create_task$
  statement:
    inside: { any: [{ kind: expression_statement }, { kind: block }, { kind: module }] }
  writes-to-socket:
    has:
      field: arguments
      has: { nthChild: 1, regex: '^[\w.]*(writer|\bws|_ws|socket)\.(ping|pong|drain|write|send\w*)\(' }
  runs-unguarded-loop:
    all:
      - has:
          field: arguments
          has: { nthChild: 1, any: [{ pattern: self.$NAME($$$) }, { pattern: $NAME($$$) }] }
      - inside:
          stopBy: end
          has:
            kind: function_definition
            regex: "while True:"
            not: { regex: 'except( (Base)?Exception\b|:)' }
            has: { field: name, pattern: $NAME }
metadata:
  title: Keep a reference to every `asyncio` task
  blindSpots:
    - It sees only a task that writes to a socket, or that runs an endless loop of the same file and lets errors out of it.
    - It does not see a task that is kept in a local variable and then forgotten.
  equivalents: { ruff: RUF006, mypy: unused-awaitable }
  resolve: { asyncio: { module: asyncio } }
  conforming: { rule: { all: [{ matches: new-task }, { not: { matches: statement } }] } }
  fixedIn:
    repo: aio-libs/aiohttp
    commit: 0a88bab39f922e5a1775a4f557a1475d42a5a504
    path: aiohttp/web_ws.py
