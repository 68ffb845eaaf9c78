import { expect, test } from "vitest";
import {
  withAdr,
  withException,
  withIgnored,
  withoutDocuments,
  withSeverity,
  withValid,
} from "../../src/rule/edit.ts";
import { parseFixtures, parseRule } from "../../src/rule/read.ts";

const PATH = ".linter-miner/rules/a.yml";
const only = (...ids) => ({ path: PATH, documents: ids.map((id) => ({ id })) });
const rule = (id, more = "", language = "ts") =>
  `# About ${id}\nid: ${id}\nlanguage: ${language}\nseverity: "warning" # for now\n${more}rule:\n    pattern: old() # why\n`;

test("an edit changes its keys in each chosen document, and nothing else", () => {
  const text = [rule("a", "metadata: { adr: docs/adr/1.md }\n"), rule("a-js", "", "js"), rule("b")].join(
    "---\n",
  );
  const chosen = only("a", "a-js");
  expect(withAdr(withSeverity(text, chosen, "error"), chosen, "docs/adr/2.md")).toBe(
    text.replace("warning", "error").replace("warning", "error").replace("1.md", "2.md"),
  );
});

test.each([
  ["", 'ignores:\n  - "**/x/**"\n'],
  ["ignores:\n- a/** # old\n", 'ignores:\n- a/** # old\n- "**/x/**"\n'],
  [
    "ignores:\n  # old\n  - a/**\n  # more\n\n# Next\n",
    'ignores:\n  # old\n  - a/**\n  - "**/x/**"\n  # more\n\n# Next\n',
  ],
  ["ignores: [a/**] # old\n", 'ignores: [a/**, "**/x/**"] # old\n'],
  ["files: &all [a/**]\nignores: *all\n", 'files: &all [a/**]\nignores:\n  - a/**\n  - "**/x/**"\n'],
])("a glob joins the ignores in their own layout: %j", (before, after) => {
  for (const [start, end] of [
    ["", "\n"],
    ["\ufeff", "\r\n"],
  ]) {
    const saved = (more) => start + rule("a", more).replaceAll("\n", end);
    expect(withIgnored(saved(before), only("a"), "**/x/**")).toBe(saved(after));
  }
});

test.each([
  '{ "id": "a", "language": "ts", "rule": { "pattern": "old()" } }',
  "language: ts\nrule: { pattern: old() }",
  rule("a", "ignores: &shared [a/**]\nfiles: *shared\n"),
  rule("a", "metadata: &base { ignores: [a/**] }\n<<: *base\n"),
])("whatever the layout, only the edited key changes its meaning: %j", (text) => {
  const [before] = parseRule(text, PATH).documents;
  expect(parseRule(withIgnored(text, only("a"), "x/**"), PATH).documents).toEqual([
    { ...before, ignores: [...(before.ignores ?? []), "x/**"] },
  ]);
});

test("each exception is a util of its own, and the rule keeps its comments", () => {
  const once = withException(rule("a"), only("a"), { inside: { kind: "try_statement" } });
  const twice = withException(once, only("a"), { regex: "x" });
  expect(parseRule(twice, PATH).documents[0]).toMatchObject({
    rule: { pattern: "old()", all: [{ not: { matches: "allowed-1" } }, { not: { matches: "allowed-2" } }] },
    utils: { "allowed-1": { inside: { kind: "try_statement" } }, "allowed-2": { regex: "x" } },
  });
  expect(twice.match(/# \w+/g)).toEqual(["# About", "# for", "# why"]);
});

test.each([
  ["", []],
  ["id: b\nvalid: [other()]", []],
  ["id: a\ninvalid:\n  - |\n    old()\n", []],
  ["id: a\nvalid: [fresh()]\ninvalid: [old()]\n", ["fresh()"]],
  ["id: a\nvalid:\n  - |\n    fresh()\n\ninvalid: [old()]\n", ["fresh()\n"]],
])("a valid fixture joins %j", (text, valid) => {
  const code = "if (a)\n  old(1, 2)\n";
  const fixtures = parseFixtures(withValid(text, "a", code), PATH);
  expect(fixtures.find(({ id }) => id === "a").valid).toEqual([...valid, code]);
  expect(fixtures.flatMap(({ invalid }) => invalid)).toEqual(
    parseFixtures(text, PATH).flatMap(({ invalid }) => invalid),
  );
});

test("removing a rule leaves the others of its file as they were", () => {
  const text = [rule("a"), rule("b"), rule("c")].join("---\n");
  expect(withoutDocuments(text, only("b"))).toBe([rule("a"), rule("c")].join("---\n"));
  expect(withoutDocuments(text, only("a", "c"))).toBe(`---\n${rule("b")}`);
  expect(withoutDocuments(`${text}---\n`, only("a", "b", "c"))).toBeNull();
});
