import fc from "fast-check";
import { expect, test } from "vitest";
import { readConfig } from "../../src/config/config.ts";
import { parseYaml } from "../../src/files/yaml.ts";
import { globTest } from "../../src/rule/glob.ts";
import { runFixtures } from "../../src/scan/fixtures.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { isMet, wordIndex } from "../../src/scan/word-index.ts";
import { ruleOf, scanFiles } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";

const NESTINGS = [
  ["brackets", (n) => `${"[\n".repeat(n)}old(1)${"]\n".repeat(n)}`],
  ["a sum", (n) => `old(1)${"\n+ a".repeat(n)}`],
  ["a chain of calls", (n) => `old(1)${"\n.f(a, b)".repeat(n)}`],
  ["branches", (n) => `${"if (a) { b; }\nelse ".repeat(n)}old(1)`],
];

test.each(NESTINGS)("a file of %s is checked below the limit, and named above it", async (_, nested) => {
  const { findings, notes, skipped } = await scanFiles({ "deep.ts": nested(20_000), "flat.ts": nested(900) });
  expect([findings.map(({ path }) => path), skipped]).toEqual([["flat.ts"], ["deep.ts"]]);
  expect(notes).toMatchObject([{ path: "deep.ts", message: expect.stringContaining("2000 levels") }]);
});

test("a fixture beyond the limit fails", () => {
  const invalid = [NESTINGS[0][1](20_000)];
  expect(runFixtures(ruleOf(), [{ id: "no-old", valid: [], invalid }])[0].reason).toContain("2000 levels");
});

test("matches within each other have the fingerprints that each has alone", async () => {
  const codes = ["old(\n1 // c\n)", "old({ a: old(\n1 // c\n) })", "old(() => { old(\n2) },\n)"];
  const prints = async (code) => (await scanFiles({ "a.ts": code })).findings.map((each) => each.fingerprint);
  const [alone, nested, withBody] = await Promise.all(codes.map(prints));
  expect(nested).toEqual([(await prints("old({ a: old(1) })"))[0], alone[0]]);
  expect(withBody.at(-1)).toBe((await prints("old(2)"))[0]);
});

const chain = (length, step) => ({
  rule: { matches: `u${length}` },
  utils: Object.fromEntries(
    Array.from({ length: length + 1 }, (_, n) => [
      `u${n}`,
      n ? step({ matches: `u${n - 1}` }) : { pattern: "a" },
    ]),
  ),
});

test.each([
  ["a deep pattern", { rule: { pattern: NESTINGS[0][1](50_000) } }, "2000 levels"],
  [
    "a deep constraint",
    { constraints: { A: { pattern: { context: NESTINGS[1][1](50_000) } } } },
    "2000 levels",
  ],
  ["utils that double", chain(40, (below) => ({ any: [below, { ...below }] })), "50000 parts"],
  [
    "searches within searches",
    chain(20, (below) => ({ kind: "array", has: { ...below, stopBy: "end" } })),
    "15 searches",
  ],
  ["a long chain of utils", chain(1000, (below) => below), "300 levels"],
])("%s is refused", (_, keys, limit) => {
  expect(() => scannerOf([ruleOf(keys)])).toThrow(limit);
});

test.each([
  [`a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "100 levels"],
  [`a: &a 1\nb: [${"*a,".repeat(1001)}]`, "1000 aliases"],
  ["a: 1\nb: 2\na: 3", "unique at line 3"],
])("YAML %# is refused", (text, cause) => {
  expect(() => parseYaml(text, "r.yml")).toThrow(cause);
});

test.each([false, true])("a rule's glob with many stars ends (any case: %s)", (caseInsensitive) => {
  const matches = globTest({ glob: `${"*a".repeat(30)}*b`, caseInsensitive });
  expect([matches("a".repeat(200)), matches(`${"a".repeat(200)}b`)]).toEqual([false, true]);
});

test.each(["check", "mine", "gate"])("%s.ignore refuses a glob that could take hours", async (key) => {
  const read = (glob) =>
    readConfig(treeOf({ ".linter-miner/config.yml": `${key}: { ignore: ["${glob}"] }` }));
  await expect(read("*a*a*a*a*a*a*b")).rejects.toThrow("4 stars in one name");
  const usual = "**/gen/**/{*.a.*,*.b.*,*.c.*,*_d*.go,*.e,*.f}";
  expect((await read(usual))[key].ignore).toEqual([usual]);
});

test("the index of words picks what a search for each word picks", () => {
  const word = fc.stringMatching(/^[abc]{1,4}$/);
  const { need } = fc.letrec((tie) => ({
    need: fc.oneof(
      { maxDepth: 2 },
      word,
      fc.record({ all: fc.array(tie("need"), { maxLength: 3 }) }),
      fc.record({ any: fc.array(tie("need"), { maxLength: 3 }) }),
    ),
  }));
  fc.assert(
    fc.property(fc.array(fc.record({ need })), fc.stringMatching(/^[abc ]{0,20}$/), (items, text) => {
      expect(wordIndex(items)(text)).toEqual(items.filter((item) => isMet(item.need, text)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
