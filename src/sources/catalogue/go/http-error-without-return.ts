import { anywhere } from "../../../lang/clauses.ts";
import { go } from "../../../lang/go/language.ts";
import type { Query } from "../../../lang/query.ts";
import { gocritic } from "../../../linters/golangci.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, call, FUNCTION, JUMP, packageCall, packageFixtures, withPackage } from "./clauses.ts";

const replying: Record<string, Query> = {
  "error-reply": {
    kind: "expression_statement",
    has: { all: [call("$PKG.Error($WRITER, $TEXT, $STATUS)"), packageCall("Error")] },
  },
  jump: JUMP,
  "then-leaves": { inside: { kind: "statement_list" }, precedes: anywhere({ matches: "jump" }) },
};

const serve = (...statements: string[]): string =>
  block("func serve(w http.ResponseWriter, r *http.Request)", ...statements);
const REFUSE = 'http.Error(w, "not allowed", 403)';
const refuse = (...statements: string[]): string => block("if !allowed(r)", REFUSE, ...statements);
const byName = packageFixtures("net/http", (http) => serve(refuse().replace("http", http), "w.Write(page)"));

export const httpErrorWithoutReturn: Entry = {
  id: "http-error-without-return",
  language: go,
  nature: "bug",
  title: "Return after `http.Error`",
  problem: "`http.Error` does not end the handler, which goes on to do the work that it has just refused.",
  message: "Return after $PKG.Error: the handler goes on from here.",
  blindSpots: ["It does not see a reply that is written by a function of your own."],
  matcher: withPackage("net/http", {
    rule: {
      all: [
        allOf("error-reply", "!then-leaves"),
        { any: [{ matches: "writes-again" }, { matches: "guard-falls-through" }] },
      ],
    },
    utils: {
      ...replying,
      "before-write": {
        inside: { kind: "statement_list" },
        precedes: { has: anywhere({ pattern: "$WRITER" }), stopBy: { matches: "jump" } },
      },
      "writes-again": {
        any: [
          { matches: "before-write" },
          {
            inside: {
              matches: "before-write",
              not: FUNCTION,
              stopBy: { any: [FUNCTION, { matches: "then-leaves" }] },
            },
          },
        ],
      },
      "guard-falls-through": {
        inside: {
          inside: {
            inside: {
              kind: "if_statement",
              not: field("alternative", { regex: "." }),
              inside: { kind: "statement_list" },
              precedes: {
                not: { any: [{ kind: "comment" }, { matches: "jump" }] },
                regex: "\\w",
                stopBy: { matches: "jump" },
              },
            },
          },
        },
      },
    },
  }),
  conforming: withPackage("net/http", { rule: allOf("error-reply", "then-leaves"), utils: replying }),
  equivalents: [gocritic("returnAfterHttpError", ["diagnostic", "experimental"])],
  invalid: [
    ...byName.invalid,
    serve(refuse('log.Print("refused")'), "deleteAccount(r)"),
    serve(`switch r.Method {\ncase "GET":\ndefault:\n\t${REFUSE}\n}`, "w.Write(page)"),
    serve(block("if locked", refuse()), "w.Write(page)"),
    serve(REFUSE, "w.Write(page)"),
  ],
  valid: [
    serve(refuse("return"), "w.Write(page)"),
    serve(refuse('log.Print("refused")', "return"), "w.Write(page)"),
    serve(refuse("panic(http.ErrAbortHandler)"), "w.Write(page)"),
    serve(refuse(), "// Nothing is left to do."),
    serve(block("if locked", refuse(), "return"), "w.Write(page)"),
    serve(`if allowed(r) {\n\tw.Write(page)\n} else {\n\t${REFUSE}\n}`, "count(r)"),
    serve(`switch {\ncase locked:\n\t${REFUSE}\ndefault:\n\tw.Write(page)\n}`),
    serve(`refuse := func() { ${REFUSE} }`, "w.Write(page)"),
    serve(block("if slow", 'http.Redirect(w, r, "/")'), "w.Write(page)"),
    ...byName.valid,
  ],
};
