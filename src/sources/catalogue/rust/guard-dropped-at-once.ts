import { ofKinds } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { rust } from "../../../lang/rust/language.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, IN_MACROS, methodCall } from "./clauses.ts";

const utils: Record<string, Query> = {
  "awaited-guard": {
    kind: "await_expression",
    has: {
      all: [
        methodCall(["lock", "lock_owned", "read", "write", "acquire", "acquire_owned"]),
        field("arguments", { regex: "^\\(\\)$" }),
      ],
    },
  },
  "takes-guard": {
    kind: "let_declaration",
    ...field("value", {
      any: [
        { matches: "awaited-guard" },
        { kind: "try_expression", has: { matches: "awaited-guard" } },
        methodCall(["unwrap", "expect"], { any: [{ matches: "awaited-guard" }, methodCall(["lock"])] }),
        methodCall(["enter", "entered"], { regex: "(?i)span|runtime|handle|^rt$" }),
      ],
    }),
  },
  unnamed: field("pattern", { regex: "^_$" }),
  "before-more-code": {
    precedes: {
      regex: "\\w",
      not: { any: [ofKinds(["line_comment", "block_comment"]), { regex: "^Ok\\(\\(\\)\\)$" }] },
      stopBy: "end",
    },
  },
};

const run = (...statements: string[]): string => block("async fn run(&self)", ...statements);

export const guardDroppedAtOnce: Entry = {
  id: "guard-dropped-at-once",
  language: rust,
  nature: "bug",
  title: "Bind a guard to a name, not to `_`",
  problem: "`let _ =` drops a lock guard, a permit or a span at once, so the code after it runs without it.",
  message:
    "let _ drops this guard at once. Name it, as in let _guard, or call drop to show that this is meant.",
  blindSpots: ["It knows guards only by the names of the methods that return them.", IN_MACROS],
  matcher: { rule: allOf("takes-guard", "unnamed", "before-more-code"), utils },
  conforming: { rule: allOf("takes-guard", "!unnamed"), utils },
  invalid: [
    run("let _ = self.limit.acquire().await?;", "download().await;"),
    run("let _ = self.state.lock().await;", "update();"),
    run("let _ = self.state.lock().unwrap();", "update();"),
    run('let _ = info_span!("run").entered();', "update();"),
  ],
  valid: [
    run("let _permit = self.limit.acquire().await?;", "download().await;"),
    run("let _ = self.state.lock().unwrap().pop();", "update();"),
    run("let _ = socket.write(&bytes).await;", "update();"),
    run("let _ = screen.enter();", "update();"),
    run("let _ = self.state.lock().await;", "// The other task has finished.", "Ok(())"),
  ],
};
