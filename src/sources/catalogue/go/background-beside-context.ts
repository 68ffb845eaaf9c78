import { anywhere, named, ofKinds } from "../../../lang/clauses.ts";
import { go } from "../../../lang/go/language.ts";
import type { Query } from "../../../lang/query.ts";
import { golangci } from "../../../linters/golangci.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import {
  block,
  call,
  FUNCTION,
  identifier,
  PACKAGE,
  packageCall,
  packageFixtures,
  withPackage,
} from "./clauses.ts";

const inScope: Record<string, Query> = {
  "takes-context": {
    ...FUNCTION,
    ...field("parameters", {
      has: {
        all: [
          field("type", { all: [field("name", named("Context")), field("package", PACKAGE)] }),
          field("name", { ...identifier("$CTX"), not: named("_") }),
        ],
      },
    }),
  },
  // Work that is started with `go` or `defer` may have to outlive the context.
  "context-in-scope": {
    inside: { matches: "takes-context", stopBy: ofKinds(["go_statement", "defer_statement"]) },
  },
};

const load = (...statements: string[]): string => block("func load(ctx context.Context)", ...statements);
const byName = packageFixtures("context", (context) =>
  block(`func load(ctx ${context}.Context)`, `fetch(${context}.Background())`),
);

export const backgroundBesideContext: Entry = {
  id: "background-beside-context",
  language: go,
  nature: "bug",
  title: "Pass on the context that a function was given",
  problem:
    "A call that gets `context.Background()` in place of the caller's context ignores its cancellation and deadline.",
  message: "Pass $CTX. For work that must outlive it, use $PKG.WithoutCancel($CTX).",
  blindSpots: [
    "It sees only a context that is a parameter, not one in a field or a request.",
    "It leaves alone what may have to outlive the caller: goroutines, deferred calls, constructors, `WithCancel` and functions that clean up.",
  ],
  matcher: withPackage("context", {
    rule: allOf(
      "new-context",
      "context-in-scope",
      "passed-on",
      "!after-context-ended",
      "!own-lifetime",
      "!cleaning-up",
    ),
    utils: {
      "new-context": packageCall("Background", "TODO"),
      ...inScope,
      "passed-on": {
        any: [
          { inside: { kind: "argument_list" } },
          {
            inside: {
              inside: { kind: "short_var_declaration", ...field("left", { has: identifier("$CTX") }) },
            },
          },
        ],
      },
      "after-context-ended": {
        inside: {
          follows: anywhere({ has: anywhere({ any: [call("$CTX.Done()"), call("$CTX.Err()")] }) }),
          stopBy: { inside: { matches: "takes-context" } },
        },
      },
      // What a constructor makes may keep the context for longer than this call lasts.
      "own-lifetime": {
        inside: {
          kind: "call_expression",
          ...field("function", { regex: "(^|\\.)(WithCancel|[nN]ew)\\w*$", not: { regex: "Request" } }),
          stopBy: { matches: "takes-context" },
        },
      },
      "cleaning-up": {
        inside: anywhere({
          ...FUNCTION,
          ...field("name", { regex: "(?i)^(abort|cancel|cleanup|close|rollback|shutdown|stop)" }),
        }),
      },
    },
  }),
  conforming: withPackage("context", {
    rule: {
      all: [
        {
          kind: "identifier",
          nthChild: 1,
          inside: { kind: "argument_list" },
          regex: "[cC]tx$",
          pattern: "$CTX",
        },
        { matches: "context-in-scope" },
      ],
    },
    utils: inScope,
  }),
  equivalents: [golangci("contextcheck", { preset: "bugs" })],
  invalid: [
    ...byName.invalid,
    block(
      "func (s *Store) Load(id int, parent context.Context)",
      'fetch(context.TODO()) // want "Pass parent"',
    ),
    load("short, cancel := context.WithTimeout(context.Background(), time.Second)"),
    load("if retry { ctx := context.Background() }"),
    load("request, err := http.NewRequestWithContext(context.TODO(), method, url, nil)"),
    load("retry(func() { fetch(context.Background()) })"),
  ],
  valid: [
    load("fetch(ctx)"),
    block("func main()", "fetch(context.Background())"),
    block("func load(_ context.Context)", "fetch(context.Background())"),
    block("func load(ctx *gin.Context)", "fetch(context.Background())"),
    load("go func() { flush(context.Background()) }()"),
    load("defer release(context.Background())"),
    load("if ctx == nil { ctx = context.Background() }"),
    load("<-ctx.Done()", "server.Shutdown(context.Background())"),
    load("select {\ncase <-ctx.Done():\n\tserver.Shutdown(context.Background())\n}"),
    load("s.ctx, s.stop = context.WithCancel(context.Background())"),
    load("s.client = storage.NewClient(context.Background())"),
    load("detached := context.Background()"),
    block("func (u *Upload) Abort(ctx context.Context)", "remove(context.Background())"),
    load("fetch(context.WithoutCancel(ctx))"),
    ...byName.valid,
  ],
};
