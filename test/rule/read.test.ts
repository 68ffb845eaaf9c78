import { expect, test } from "vitest";
import { parseFixtures, parseRule, parseRules, readFixtures, readRules } from "../../src/rule/read.ts";
import { formatRule } from "../../src/rule/write.ts";
import { assertCompiles } from "../../src/scan/compile.ts";
import { astGrep } from "../support/cli.ts";
import { scratchFolder } from "../support/repository.ts";
import { ruleOf, ruleText } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";

const stockAccepts = async (keys) =>
  (await astGrep(scratchFolder(), "scan", "--inline-rules", ruleText(keys))).code === 0;
const load = (keys) => assertCompiles(ruleOf(keys));
const call = { pattern: "old($A)" };

test.each([
  [{ mesage: "x" }, 'rule.yml: unknown key "mesage". Did you mean "message"?'],
  [
    { rule: { all: [{ patern: "a" }] } },
    'rule.yml at rule.all.0: unknown key "patern". Did you mean "pattern"?',
  ],
  [
    { rule: { pattern: { context: "a", selecter: "b" } } },
    'at rule.pattern: unknown key "selecter". Did you mean "selector"?',
  ],
  [
    { rule: { ...call, inside: { kind: "program", stopBy: "ned" } } },
    'at rule.inside.stopBy: "ned" is not known. Did you mean "end"?',
  ],
  [{ rule: undefined }, "at rule: it is missing"],
  [{ language: undefined }, "at language: it is missing"],
  [{ language: "typscript" }, 'Did you mean "typescript"?'],
  [{ severity: "Error" }, 'Did you mean "error"?'],
  [{ files: "src/**" }, "at files: expected a list of globs"],
  [{ ignores: ["src/[a"] }, 'at ignores.0: this is no valid glob: a "[" has no "]"'],
  [{ files: ["{a"] }, 'a "{" has no "}"'],
  [{ files: ["[z-a]"] }, "runs backwards"],
  [{ fix: [{ template: "a" }] }, "at fix.0.title: it is missing"],
  [{ transform: { B: { convert: { source: "$A", toCase: "snake_case" } } } }, 'Did you mean "snakeCase"?'],
  [{ rule: { regex: "old" } }, "does not say what kind of node"],
  [{ rule: { pattern: "$A" } }, "does not say what kind of node"],
  [{ rule: { any: [call, { regex: "a" }] } }, "does not say what kind of node"],
  [{ rule: { kind: "cal_expression" } }, "cal_expression"],
  [{ rule: { ...call, regex: "(" } }, /regex/i],
  [{ rule: { ...call, matches: "nothing" } }, "nothing"],
  [{ fix: "fresh($B)" }, '"fix" uses B, which is not defined. Did you mean "A"?'],
  [{ constraints: { B: { regex: "a" } } }, "`B`"],
  [{ labels: { B: { style: "primary" } } }, '"labels" uses B'],
  [{ transform: { B: "substring($C, startChar=1)", C: "substring($B, startChar=1)" } }, /cyclic/i],
  [{ fix: { template: "", expandEnd: { kind: "nonsense" } } }, "nonsense"],
])("%j is refused, as stock ast-grep refuses it", async (keys, message) => {
  expect(() => load(keys)).toThrow(message);
  expect(await stockAccepts(keys)).toBe(false);
});

test.each([
  { message: undefined, severity: undefined },
  { note: null, files: null, metadata: null, fix: null },
  { message: 404, url: "https://example.com", metadata: { owner: { team: "a" }, category: "style" } },
  { language: "TS" },
  { rule: { kind: "call_expression > arguments" } },
  { rule: { matches: "call" }, utils: { call }, fix: "fresh($A)" },
  { rule: { nthChild: { position: "2n+1", ofRule: call } } },
  { labels: { A: { style: "primary", message: "here" } } },
  { fix: "'$' + $A + '$lower'" },
  { fix: "$A.replace(/(a)/, '$1')" },
])("%j is judged as stock ast-grep judges it", async (keys) => {
  const check = expect(() => load(keys));
  ((await stockAccepts(keys)) ? check.not : check).toThrow();
});

test.each([
  [{ rule: { ...call, has: { kind: "arguments", stopby: "end" } } }, 'Did you mean "stopBy"?'],
  [
    { metadata: { supressible: false } },
    'at metadata: unknown key "supressible". Did you mean "suppressible"?',
  ],
  [{ transform: { B: "rewrite($A, rewriters=[none])" } }, '"transform" uses none'],
  [{ id: "../../x" }, "usable as a file's name"],
  [{ language: "swift" }, 'does not read "swift"'],
  [{ rule: { matches: "a" }, utils: { a: { ...call, inside: { matches: "a" } } } }, "refer to themselves"],
])("%j is refused, though stock ast-grep lets it by", (keys, message) => {
  expect(() => load(keys)).toThrow(message);
});

test("the documents of several dialects make one rule, which survives being written", () => {
  const text = [{}, { id: "no-old-tsx", language: "tsx" }, { id: "no-old-js", language: "js" }]
    .map(ruleText)
    .join("---\n");
  const rule = parseRule(text, "other.yml");
  expect([rule.id, ...rule.documents.map(({ dialect }) => dialect.name)]).toEqual([
    "no-old",
    "typescript",
    "tsx",
    "javascript",
  ]);
  expect(parseRule(formatRule(rule), "other.yml")).toEqual(rule);
});

test("unrelated documents are rules of their own, whatever their ids end in", () => {
  const text = [{}, { id: "no-node-js", language: "js" }].map(ruleText).join("---\n");
  expect(parseRules(text, "all.yml").map(({ id }) => id)).toEqual(["no-old", "no-node-js"]);
  expect(() => parseRule(text, "all.yml")).toThrow("holds several rules");
});

test("a rule without an id takes its file's name, in any folder under rules/", async () => {
  const tree = treeOf({
    ".linter-miner/rules/web/no-eval.yaml": ruleText({ id: undefined }),
    ".linter-miner/rules/README.md": "x",
  });
  expect((await readRules(tree)).map(({ id }) => id)).toEqual(["no-eval"]);
});

test("two files with one id are named", async () => {
  const tree = treeOf({ ".linter-miner/rules/a.yml": ruleText(), ".linter-miner/rules/b.yml": ruleText() });
  await expect(readRules(tree)).rejects.toThrow(
    'b.yml has the id "no-old", which .linter-miner/rules/a.yml has too',
  );
});

test("fixtures may have other keys, but not a misspelt list", async () => {
  expect(parseFixtures("id: a\nowner: b\nvalid: [1]\ninvalid:\n", "t.yml")).toEqual([
    { id: "a", valid: ["1"], invalid: [] },
  ]);
  expect(() => parseFixtures("id: a\n---\nid: b\ninvaild: [x]\n", "t.yml")).toThrow(
    't.yml (document 2): unknown key "invaild". Did you mean "invalid"?',
  );
  expect(await readFixtures(treeOf({ ".linter-miner/tests/__snapshots__/a.yml": "snapshots: {}" }))).toEqual(
    [],
  );
});

test("a written rule has no plain text that YAML 1.1 reads otherwise", () => {
  const any = ["a?b", "=", "no"].map((regex) => ({ kind: "identifier", regex }));
  const text = formatRule(ruleOf({ rule: { any } }));
  expect(text).toContain("regex: 'a?b'");
  expect(text).toContain("regex: '='");
  expect(text).toContain("regex: 'no'");
});

test("a rule whose lines end in CR alone is the same rule", () => {
  const text = formatRule(ruleOf());
  expect(parseRule(text.replaceAll("\n", "\r"), "rule.yml")).toEqual(parseRule(text, "rule.yml"));
});
