import { anywhere } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { typescript } from "../../../lang/typescript/language.ts";
import { eslint } from "../../../linters/eslint.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { ASYNC, binds, block, declares, FUNCTION, TYPED } from "./clauses.ts";

const NAME: Query = { pattern: "$NAME" };
const YIELDS: Query = { regex: "^[\\w\\s]*\\*" };

const guarded: Record<string, Query> = {
  function: FUNCTION,
  "return-in-try": {
    kind: "return_statement",
    all: [
      { inside: { kind: "try_statement", regex: "^try", field: "body", stopBy: { matches: "function" } } },
      { inside: { matches: "function", ...ASYNC, stopBy: { matches: "function" } } },
    ],
  },
};

const attempt = (statement: string): string => `try {\n  ${statement}\n} catch {\n  return null;\n}`;
const load = (declaration: string, body: string): string =>
  lines(declaration, "", block("async function load(path)", body));
const READ = "async function read(path) {}";
const store = (method: string): string =>
  block("class Store", method, block("async load()", attempt("return this.read();")));

export const unawaitedReturnInTry: Entry = {
  id: "unawaited-return-in-try",
  language: typescript,
  nature: "bug",
  title: "Await a promise that is returned from inside `try`",
  problem:
    "A promise that is returned without `await` settles after the `try` has ended, so `catch` misses its error and `finally` runs too early.",
  message: "Write return await here, or catch and finally will not wait for $NAME.",
  blindSpots: ["It knows only the `async` functions and methods that the same file declares."],
  matcher: {
    rule: {
      all: [
        { matches: "return-in-try" },
        { any: [allOf("returns-call", "of-async-function"), allOf("returns-own-method", "of-async-method")] },
      ],
    },
    utils: {
      ...guarded,
      async: { matches: "function", ...ASYNC, not: YIELDS },
      "returns-call": {
        has: { kind: "call_expression", ...field("function", { kind: "identifier", ...NAME }) },
      },
      "declares-async": declares({
        all: [field("name", NAME), { any: [{ matches: "async" }, field("value", { matches: "async" })] }],
      }),
      "of-async-function": {
        all: [
          { inside: anywhere({ matches: "declares-async" }) },
          { not: { inside: anywhere({ all: [binds(NAME), { not: { matches: "declares-async" } }] }) } },
        ],
      },
      "returns-own-method": {
        has: {
          kind: "call_expression",
          ...field("function", { all: [field("object", { kind: "this" }), field("property", NAME)] }),
        },
      },
      "of-async-method": {
        inside: {
          kind: "class_body",
          has: { matches: "async", ...field("name", NAME) },
          stopBy: { kind: "class_body" },
        },
      },
    },
  },
  conforming: {
    rule: { all: [{ has: { kind: "await_expression" } }, { matches: "return-in-try" }] },
    utils: guarded,
  },
  equivalents: [
    eslint("@typescript-eslint/return-await", [
      "typescript-eslint/strict-type-checked",
      "typescript-eslint/strict-type-checked-only",
      "typescript-eslint/all",
    ]),
  ],
  invalid: [
    load(READ, attempt("return read(path);")),
    load(
      "export const read = async (path) => {};",
      "try {\n  if (path) return read(path);\n} finally {\n  close();\n}",
    ),
    store("async read() {}"),
  ],
  invalidIn: [{ dialects: TYPED, code: store("private async read(): Promise<void> {}") }],
  valid: [
    load(READ, attempt("return await read(path);")),
    load(READ, "return read(path);"),
    load(READ, attempt("return read(path).catch(report);")),
    load(READ, attempt("return parse(path);")),
    load(READ, attempt("queue(async () => { return read(path); });")),
    load(READ, "try {\n  check();\n} catch {\n  return read(path);\n}"),
    load(READ, `const read = readSync;\n${attempt("return read(path);")}`),
    load(READ, attempt("return cache.read(path);")),
    load("function read(path) {}", attempt("return read(path);")),
    load("async function* read(path) {}", attempt("return read(path);")),
    lines(READ, block("function load(path)", attempt("return read(path);"))),
    store("read() {}"),
    store("async read() {}").replace("this.", "cache."),
  ],
};
