import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { typescript } from "../../../lang/typescript/language.ts";
import { biome } from "../../../linters/biome.ts";
import { eslint } from "../../../linters/eslint.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { ASYNC, argument, binds, FUNCTION, INLINE_FUNCTION, methodCall, TYPED } from "./clauses.ts";

const NEW_PROMISE: Query = { kind: "new_expression", ...field("constructor", named("Promise")) };
const EXECUTOR = "async (resolve) => resolve(await load())";

export const asyncPromiseExecutor: Entry = {
  id: "async-promise-executor",
  language: typescript,
  nature: "bug",
  title: "Give no `async` function to `new Promise`",
  problem: "An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.",
  message: "An error in this async executor leaves the promise pending. Await outside new Promise.",
  blindSpots: ["It does not see an executor that is passed by name, and trusts a `catch` to call `reject`."],
  matcher: {
    rule: allOf("new-promise", "unguarded-executor", "!own-promise"),
    utils: {
      "new-promise": NEW_PROMISE,
      "unguarded-executor": argument(1, {
        ...INLINE_FUNCTION,
        ...ASYNC,
        has: {
          ...ofKinds(["await_expression", "throw_statement"]),
          not: { has: methodCall(["catch"]) },
          stopBy: { any: [FUNCTION, { kind: "try_statement", has: { kind: "catch_clause" } }] },
        },
      }),
      "own-promise": { inside: anywhere(binds(named("Promise"))) },
    },
  },
  conforming: { rule: { all: [NEW_PROMISE, { not: argument(1, ASYNC) }] } },
  equivalents: [
    eslint("no-async-promise-executor", [
      "eslint/recommended",
      "eslint/all",
      "airbnb",
      "airbnb-base",
      "standard",
      "neostandard",
      "xo",
      "@antfu",
    ]),
    biome("noAsyncPromiseExecutor", { recommendedIn: "suspicious" }),
  ],
  invalid: [
    lines(`const page = new Promise(${EXECUTOR});`),
    lines("new Promise(async function (resolve) {", '  if (late) throw new Error("late");', "});"),
    lines("new Promise(async (resolve) => {", "  try { resolve(await load()); } finally { close(); }", "});"),
  ],
  invalidIn: [{ dialects: TYPED, code: lines(`new Promise<Page>(${EXECUTOR});`) }],
  valid: [
    lines("const page = new Promise((resolve, reject) => load().then(resolve, reject));"),
    lines(
      "new Promise(async (resolve, reject) => {",
      "  try { resolve(await load()); } catch (error) { reject(error); }",
      "});",
    ),
    lines("new Promise(async (resolve, reject) => resolve(await load().catch(reject)));"),
    lines(`new Promise((resolve) => onReady(${EXECUTOR}));`),
    lines(`new Task(${EXECUTOR});`),
    lines('import Promise from "./task.js";', `new Promise(${EXECUTOR});`),
  ],
};
