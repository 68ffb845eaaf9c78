import { expect, test } from "vitest";
import { runFixtures } from "../../src/scan/fixtures.ts";
import { survivingMutants } from "../../src/scan/mutants.ts";
import { ruleOf, scanFiles } from "../support/rules.ts";

const keys = (where, more = {}) => ({ rule: { pattern: "$C.close()" }, metadata: { where }, ...more });
const lines = async (source, where, more) =>
  (await scanFiles({ "a.ts": source }, keys(where, more))).findings.map(({ line }) => line);
const CONN = { C: { type: "Conn" } };

test.each([
  ["backend"],
  [["a", "b"]],
  [{ team: "db" }],
  [{ AWS: "prod" }],
  [{ db: { type: "postgres" } }],
  [null],
])("a person's own `where: %j` filters nothing", async (where) =>
  expect(await lines("a.close()", where)).toEqual([1]),
);

test.each([
  [{ C: "Conn" }, "at metadata.where.C: expected a filter"],
  [{ C: {} }, "at metadata.where.C: expected a filter"],
  [{ C: { typ: "Conn" } }, 'Did you mean "type"?'],
  [{ C: { type: [] } }, "at metadata.where.C.type: the list is empty"],
  [{ C: { type: 1 } }, "Give the name of a type"],
  [{ C: { type: "Pool<Conn>" } }, "without type arguments"],
  [{ C: { is: "asinc" } }, 'Did you mean "async"?'],
  [{ D: { type: "Conn" } }, "uses D, which the rule does not capture"],
  [{ c: { type: "Conn" } }, 'Did you mean "C"?'],
])("%j is refused, with the file's name", async (where, words) => {
  const error = await lines("", where).catch(({ message }) => message);
  expect(error).toMatch(/^rule\.yml: /);
  expect(error).toContain(words);
});

test("a language without types, or without the quality, says so", async () => {
  await expect(lines("", CONN, { language: "ruby" })).rejects.toThrow("those of Ruby are not read");
  await expect(lines("", { C: { is: "async" } }, { language: "go" })).rejects.toThrow("Go has none");
});

test("each node of a list must pass, and there must be one", async () => {
  const source = "declare const a: Conn;\nf(a, a);\nf(a, b);\nf();";
  expect(await lines(source, { $$$ALL: { type: "Conn" } }, { rule: { pattern: "f($$$ALL)" } })).toEqual([2]);
});

test("a byte order mark, CRLF, wide characters and a page around the script change nothing", async () => {
  const code = "// 😀 é\r\nconst a = new Conn();\r\na.close();\r\nb.close();\r\n";
  const files = { "a.ts": `\ufeff${code}`, "b.html": `<script lang="ts">${code}</script>` };
  expect((await scanFiles(files, keys(CONN))).findings.map(({ path, line }) => `${path}:${line}`)).toEqual([
    "a.ts:3",
    "b.html:3",
  ]);
});

test("types that go in a circle or double at each step are unknown", async () => {
  const doubling = (word) =>
    Array.from({ length: 200 }, (_, n) => `${word} v${n + 1} = x ? v${n} : v${n};`).join("");
  const source = `class A extends B {}\nclass B extends A {}\nnew A().close();
const v0 = v200;${doubling("const")}\nv200.close();
function f(v0) {${doubling("let")}\nv200.close(); }`;
  expect(await lines(source, CONN)).toEqual([]);
});

const typed = (type) => `function f(c: ${type}) { c.close(); }`;
const reasons = (fixtures, where = CONN) =>
  runFixtures(ruleOf(keys(where)), [{ id: "no-old", valid: [], invalid: [], ...fixtures }]).map(
    ({ reason }) => reason,
  );

test("a fixture is judged by what it declares, and stock's invalid ones need declare nothing", () => {
  const resolved = { valid: [typed("File"), "c.close()"], invalid: [typed("Conn")] };
  expect(reasons({ invalid: ["c.close()"], resolved })).toEqual([]);
  expect(reasons({ resolved }, { C: { type: "app/db.Conn" } })).toEqual([]);
  expect(reasons({ invalid: [typed("File")] })).toEqual(["the rule does not fire"]);
  expect(reasons({ resolved: { invalid: ["c.close()"] } })).toEqual([
    expect.stringContaining("asks about `c`"),
  ]);
});

test("only a fixture of another type kills the mutant without the filter", () => {
  const fixtures = { id: "no-old", valid: ["c.open()", "c.close(1)"], invalid: ["c.close()"] };
  const survivors = (more) =>
    survivingMutants(ruleOf(keys(CONN)), [{ ...fixtures, ...more }]).map(({ description }) => description);
  expect(survivors({})).toEqual(["drop metadata.where.C"]);
  expect(survivors({ resolved: { valid: [typed("File")] } })).toEqual([]);
});
