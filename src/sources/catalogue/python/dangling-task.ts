import { python } from "../../../lang/python/language.ts";
import type { Query } from "../../../lang/query.ts";
import { ruff } from "../../../linters/ruff.ts";
import { allOf } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, importFixtures, methodCall, moduleCallUtils } from "./clauses.ts";

const utils: Record<string, Query> = {
  statement: {
    kind: "call",
    inside: { any: [{ kind: "expression_statement" }, { kind: "block" }, { kind: "module" }] },
  },
  ...moduleCallUtils("asyncio-task", "asyncio", ["create_task", "ensure_future"]),
  "new-task": {
    any: [methodCall(["create_task"], { regex: "(^|[._])loop(\\(\\))?$" }), { matches: "asyncio-task" }],
  },
};

const start = (...statements: string[]): string => block("async def start()", ...statements);
const imported = (...statements: string[]): string => `import asyncio\n\n${start(...statements)}`;
const byName = importFixtures("asyncio", "create_task", (create) => start(`${create}(flush())`));

export const danglingTask: Entry = {
  id: "dangling-task",
  language: python,
  nature: "bug",
  title: "Keep a reference to every `asyncio` task",
  problem:
    "The event loop holds a task only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.",
  message: "Keep this task in a variable or a set until it is done, or start it in a TaskGroup.",
  blindSpots: ["It does not see a task that is kept in a local variable and then forgotten."],
  matcher: { rule: allOf("statement", "new-task"), utils },
  conforming: {
    rule: { all: [{ kind: "call", regex: "create_task|ensure_future" }, allOf("!statement", "new-task")] },
    utils,
  },
  equivalents: [ruff("RUF006")],
  invalid: [
    ...byName.invalid,
    imported("asyncio.ensure_future(flush())"),
    start("self._loop.create_task(flush())"),
    imported("asyncio.get_running_loop().create_task(flush())"),
  ],
  valid: [
    imported("self.task = asyncio.create_task(flush())"),
    imported("await asyncio.create_task(flush())"),
    imported("tasks.add(asyncio.create_task(flush()))"),
    imported(block("async with asyncio.TaskGroup() as group", "group.create_task(flush())")),
    ...byName.valid,
  ],
};
