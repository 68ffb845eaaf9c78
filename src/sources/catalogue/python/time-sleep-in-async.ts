import { python } from "../../../lang/python/language.ts";
import { ruff } from "../../../linters/ruff.ts";
import { allOf, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, FUNCTION, importFixtures, methodCall, moduleCallUtils } from "./clauses.ts";

const poll = (...statements: string[]): string => block("async def poll()", ...statements);
const byName = importFixtures("time", "sleep", (sleep) => poll(`${sleep}(1)`));

export const timeSleepInAsync: Entry = {
  id: "time-sleep-in-async",
  language: python,
  nature: "bug",
  title: "Do not call `time.sleep` in an `async` function",
  problem: "`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps.",
  message: "This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.",
  blindSpots: ["It does not see a sleep in a plain function that the coroutine calls."],
  matcher: {
    rule: allOf("call-in-async", "time-sleep"),
    utils: {
      "call-in-async": {
        kind: "call",
        inside: { kind: "function_definition", regex: "^async", stopBy: FUNCTION },
      },
      ...moduleCallUtils("time-sleep", "time", ["sleep"]),
    },
  },
  conforming: { rule: { kind: "await", has: methodCall(["sleep"]) } },
  equivalents: [ruff("ASYNC251", { defaultSince: 16 })],
  invalid: [...byName.invalid, poll("import time", block("while busy()", "time.sleep(0.1)"))],
  valid: [
    lines("import asyncio", "", poll("await asyncio.sleep(1)")),
    lines("import time", "", block("def poll()", "time.sleep(1)")),
    lines("import time", "", poll(block("def work()", "time.sleep(1)"), "await to_thread(work)")),
    lines("import time", "", poll("await to_thread(lambda: time.sleep(1))")),
    lines("import time", "", poll("start = time.monotonic()")),
    ...byName.valid,
  ],
};
