import { anywhere } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { rust } from "../../../lang/rust/language.ts";
import { clippy } from "../../../linters/clippy.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { BODY, block, IN_MACROS, methodCall } from "./clauses.ts";

const GUARD: Query = { kind: "identifier", pattern: "$GUARD" };

const utils: Record<string, Query> = {
  "takes-guard": {
    kind: "let_declaration",
    all: [
      field(
        "value",
        methodCall(["unwrap", "expect"], {
          all: [methodCall(["lock", "read", "write"]), field("arguments", { regex: "^\\(\\)$" })],
        }),
      ),
      field("pattern", GUARD),
    ],
  },
  // Passing the guard by value, to `drop` or anything else, gives it up.
  "gives-up-guard": { has: anywhere({ kind: "arguments", has: GUARD }) },
  "then-awaits": {
    precedes: anywhere({
      all: [
        {
          any: [{ kind: "await_expression" }, { not: BODY, has: { kind: "await_expression", stopBy: BODY } }],
        },
        { not: { matches: "gives-up-guard" } },
        { not: { follows: anywhere({ matches: "gives-up-guard" }) } },
      ],
    }),
  },
};

const save = (...statements: string[]): string => block("async fn save(&self)", ...statements);
const LOCK = "let mut state = self.state.lock().unwrap();";

export const lockAcrossAwait: Entry = {
  id: "lock-across-await",
  language: rust,
  nature: "bug",
  title: "Release a blocking lock before `.await`",
  problem:
    "A task that is suspended with a `std::sync` guard blocks every thread that wants the lock, which can deadlock the executor.",
  message: "$GUARD is still held at an .await below. End its block first, or use an async lock.",
  blindSpots: [
    "It sees only guards from `lock()`, `read()` or `write()` followed by `unwrap` or `expect`.",
    IN_MACROS,
  ],
  matcher: { rule: allOf("takes-guard", "then-awaits"), utils },
  conforming: { rule: allOf("takes-guard", "!then-awaits"), utils },
  equivalents: [clippy("await_holding_lock", "suspicious")],
  invalid: [
    save(LOCK, "state.saves += 1;", "flush().await;"),
    save('let state = self.state.read().expect("poisoned");', "if state.dirty { flush(&state).await; }"),
    save(LOCK, "drop(other);", "flush().await"),
  ],
  valid: [
    save(`{\n    ${LOCK}\n    state.saves += 1;\n}`, "flush().await;"),
    save(LOCK, "drop(state);", "flush().await;"),
    save(LOCK, "if state.dirty { drop(state); flush().await; }"),
    save(LOCK, "spawn(async { flush().await });"),
    save("flush().await;", LOCK),
    save("let state = self.state.lock().await;", "flush().await;"),
    save("let saves = self.state.lock().unwrap().saves;", "flush().await;"),
    save("let count = file.read(&mut buffer).unwrap();", "flush().await;"),
  ],
};
