import { anywhere } from "../../../lang/clauses.ts";
import { typescript } from "../../../lang/typescript/language.ts";
import { biome } from "../../../linters/biome.ts";
import { eslint } from "../../../linters/eslint.ts";
import { field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { ASYNC, argument, block, FUNCTION, INLINE_FUNCTION, methodCall, TYPED } from "./clauses.ts";

const save = (statement: string): string => block("async function saveAll(rows)", statement);

export const asyncArrayCallback: Entry = {
  id: "async-array-callback",
  language: typescript,
  nature: "bug",
  title: "Give no `async` callback to `forEach`, `filter` and their kin",
  problem:
    "Array methods do not wait for a promise: `forEach` returns before the work is done and loses its errors, and `filter` takes every promise for true.",
  message: "This method does not wait for an async callback. Use for…of, or await Promise.all over map.",
  blindSpots: [
    "It does not see a callback that is passed by name.",
    "It cannot tell an array from a stream or a cursor whose method of the same name does wait.",
  ],
  matcher: {
    rule: { any: [{ matches: "unawaited-loop" }, { matches: "promise-as-condition" }] },
    utils: {
      "async-callback": { ...INLINE_FUNCTION, ...ASYNC },
      "unawaited-loop": {
        all: [
          methodCall(["forEach"]),
          argument(1, {
            matches: "async-callback",
            has: { kind: "await_expression", stopBy: { any: [FUNCTION, { kind: "try_statement" }] } },
          }),
        ],
      },
      "promise-as-condition": {
        all: [
          methodCall(["filter", "some", "every", "find", "findIndex", "findLast", "findLastIndex"]),
          argument(1, { matches: "async-callback" }),
          // Streams have such methods too, and return a promise or another stream.
          { not: { inside: { kind: "await_expression" } } },
          {
            not: {
              inside: { kind: "member_expression", ...field("property", { regex: "^(toArray|pipe|then)$" }) },
            },
          },
        ],
      },
    },
  },
  conforming: {
    rule: {
      any: [
        { all: [methodCall(["map"]), argument(1, { ...INLINE_FUNCTION, ...ASYNC })] },
        { kind: "for_in_statement", ...field("body", anywhere({ kind: "await_expression" })) },
      ],
    },
  },
  equivalents: [
    eslint("@typescript-eslint/no-misused-promises", [
      "typescript-eslint/recommended-type-checked",
      "typescript-eslint/recommended-type-checked-only",
      "typescript-eslint/recommended-requiring-type-checking",
      "typescript-eslint/strict-type-checked",
      "typescript-eslint/strict-type-checked-only",
      "typescript-eslint/all",
    ]),
    biome("noMisusedPromises"),
  ],
  invalid: [
    save("rows.forEach(async (row) => {\n  await save(row);\n});"),
    save("await rows?.forEach(async function (row) { await save(row); });"),
    save("return rows.filter(async (row) => isNew(row));"),
    save("if (rows.some(async (row) => await isNew(row))) warn();"),
  ],
  invalidIn: [
    { dialects: TYPED, code: save("rows!.forEach(async (row: Row): Promise<void> => await save(row));") },
  ],
  valid: [
    save("for (const row of rows) await save(row);"),
    save("await Promise.all(rows.map(async (row) => await save(row)));"),
    save("rows.forEach((row) => queue(async () => await save(row)));"),
    save("rows.forEach(async (row) => { try { await save(row); } catch (error) { log(error); } });"),
    save("rows.forEach(async (row) => log(row));"),
    save("return rows.filter((row) => row.async);"),
    save("return await stream.some(async (row) => isNew(row));"),
    save("return stream.filter(async (row) => isNew(row)).toArray();"),
  ],
};
