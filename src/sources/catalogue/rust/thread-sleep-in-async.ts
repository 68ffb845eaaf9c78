import { anywhere, named } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { rust } from "../../../lang/rust/language.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { BODY, block, IN_MACROS } from "./clauses.ts";

const used = (declaration: Query): Query => ({
  inside: anywhere({ has: { kind: "use_declaration", ...declaration } }),
});
const renames = (path: string): Query => ({
  has: anywhere({
    kind: "use_as_clause",
    all: [field("path", { regex: `(^|::)${path}$` }), field("alias", { pattern: "$NAME" })],
  }),
});

const poll = (...statements: string[]): string => block("async fn poll()", ...statements);

export const threadSleepInAsync: Entry = {
  id: "thread-sleep-in-async",
  language: rust,
  nature: "bug",
  title: "Do not call `thread::sleep` in `async` code",
  problem: "`thread::sleep` stops the executor's thread, and with it every task that shares it.",
  message: "This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.",
  blindSpots: [
    "It does not see a sleep in a plain function or closure that the `async` code calls.",
    IN_MACROS,
  ],
  matcher: {
    rule: allOf("call-in-async", "thread-sleep"),
    utils: {
      "call-in-async": {
        kind: "call_expression",
        inside: {
          any: [{ kind: "async_block" }, { has: { kind: "function_modifiers", regex: "async" } }],
          stopBy: BODY,
        },
        not: { inside: { kind: "await_expression" } },
      },
      "thread-sleep": field("function", {
        any: [
          {
            all: [
              field("name", named("sleep")),
              field("path", named("thread", "std::thread", "::std::thread")),
            ],
          },
          {
            all: [
              field("name", named("sleep")),
              field("path", { pattern: "$NAME" }),
              used(renames("thread")),
            ],
          },
          { all: [named("sleep"), used({ regex: "\\bthread::(\\{[^}]*)?\\bsleep\\s*[,;}]" })] },
          {
            kind: "identifier",
            pattern: "$NAME",
            ...used({ all: [{ regex: "sleep" }, { regex: "thread" }, renames("sleep")] }),
          },
        ],
      }),
    },
  },
  conforming: {
    rule: {
      kind: "await_expression",
      has: field("function", { regex: "sleep", not: { kind: "field_expression" } }),
    },
  },
  invalid: [
    poll("std::thread::sleep(PAUSE);"),
    block("fn start()", "spawn(async move { thread::sleep(PAUSE) });"),
    lines("use std::thread::{sleep, spawn};", "", poll("sleep(PAUSE);")),
    lines("use std::thread::sleep as nap;", "", poll("nap(PAUSE);")),
    lines("use std::thread as threads;", "", poll("threads::sleep(PAUSE);")),
  ],
  valid: [
    poll("tokio::time::sleep(PAUSE).await;"),
    block("fn poll()", "std::thread::sleep(PAUSE);"),
    poll("spawn_blocking(|| thread::sleep(PAUSE)).await;"),
    poll("fn wait() { thread::sleep(PAUSE); }"),
    poll("let timer = tokio::time::sleep(PAUSE);"),
    lines("use tokio::time::sleep;", "", poll("let timer = sleep(PAUSE);")),
    lines("use std::thread::sleep as nap;", "", poll("let timer = sleep(PAUSE);")),
    poll("thread::yield_now();"),
  ],
};
