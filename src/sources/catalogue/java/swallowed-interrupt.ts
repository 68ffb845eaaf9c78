import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import { java } from "../../../lang/java/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, method, methodCall } from "./clauses.ts";

const LOGGING = "(?i)^(\\w+\\.printStackTrace|System\\.(out|err)\\.\\w+|\\w*log(ger)?\\.\\w+)\\(";

const utils: Record<string, Query> = {
  "catches-interrupt": {
    kind: "catch_clause",
    has: {
      kind: "catch_formal_parameter",
      has: { kind: "catch_type", has: named("InterruptedException", "java.lang.InterruptedException") },
    },
  },
  "only-logs": field("body", {
    not: {
      has: {
        regex: "\\w",
        not: {
          any: [ofKinds(["line_comment", "block_comment"]), { kind: "expression_statement", regex: LOGGING }],
        },
      },
    },
  }),
  // In a loop that waits again, restoring the flag on the spot would make it spin.
  "waits-again": { inside: { inside: { inside: ofKinds(["while_statement", "do_statement"]) } } },
  "named-as-ignored": {
    has: { kind: "catch_formal_parameter", ...field("name", { regex: "^(ignore|expected|_$)" }) },
  },
  // A thread's own `run` or `main` that ends here has obeyed the interrupt.
  "ends-thread": {
    inside: {
      not: { precedes: anywhere({ regex: "\\w", not: ofKinds(["line_comment", "block_comment"]) }) },
      inside: { inside: { kind: "method_declaration", ...field("name", named("run", "main")) } },
    },
  },
};

const attempt = (types: string, ...statements: string[]): string =>
  block(`try {\n    queue.take();\n} catch (${types} e)`, ...statements);
const pause = (...statements: string[]): string =>
  method("void pause()", attempt("InterruptedException", ...statements));

export const swallowedInterrupt: Entry = {
  id: "swallowed-interrupt",
  language: java,
  nature: "bug",
  title: "Restore the interrupt after catching `InterruptedException`",
  problem:
    "Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.",
  message: "The interrupt is lost here. Call Thread.currentThread().interrupt(), or throw.",
  blindSpots: [
    "It sees only a `catch` that names the exception and is empty or only logs.",
    "It leaves alone a loop that waits again, and an exception that is named `ignored`.",
  ],
  matcher: {
    rule: allOf("catches-interrupt", "only-logs", "!named-as-ignored", "!waits-again", "!ends-thread"),
    utils,
  },
  conforming: {
    rule: {
      all: [
        { matches: "catches-interrupt" },
        { has: anywhere({ any: [methodCall(["interrupt"]), { kind: "throw_statement" }] }) },
      ],
    },
    utils,
  },
  invalid: [
    pause("// Try again later."),
    pause("e.printStackTrace();"),
    method("void pause()", attempt("IOException | InterruptedException", 'LOGGER.warn("failed", e);')),
    method("public void run()", attempt("InterruptedException"), "work();"),
  ],
  valid: [
    pause("Thread.currentThread().interrupt();"),
    pause('log.warn("stopped", e);', "throw new IllegalStateException(e);"),
    pause("interrupted = true;"),
    pause().replace(" e)", " ignored)"),
    method("void pause()", block("while (!done)", attempt("InterruptedException"))),
    method("void pause()", attempt("IOException")),
    method("public void run()", attempt("InterruptedException")),
  ],
};
