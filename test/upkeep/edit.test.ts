import { expect, test } from "vitest";
import { parseRule } from "../../src/rule/read.ts";
import { editRule, withoutDocuments } from "../../src/upkeep/edit.ts";

const PATH = ".linter-miner/rules/a.yml";
const rule = (id, more = "", language = "ts") =>
  `# About ${id}\nid: ${id}\nlanguage: ${language}\nseverity: "warning" # for now\n${more}rule:\n    pattern: old()\n`;
const edited = (text, edit) => editRule(text, PATH, "a", { adr: "docs/adr/2.md", ...edit });

test("raising changes the severity and the ADR of each dialect, and nothing else", () => {
  const text = [rule("a", "metadata: { adr: docs/adr/1.md }\n"), rule("a-js", "", "js"), rule("b")].join(
    "---\n",
  );
  expect(edited(text, { raise: true })).toBe(
    text.replace('"warning"', "error").replace('"warning"', "error").replace("1.md", "2.md"),
  );
});

test.each([
  ["", "ignores:\n  - '**/x/**'\n"],
  ["ignores:\n- a/** # old\n", "ignores:\n- a/** # old\n- '**/x/**'\n"],
  ["ignores: [a/**]\n", 'ignores: [a/**, "**/x/**"]\n'],
])("a glob joins the ignores in their own layout: %j", (before, after) => {
  for (const end of ["\n", "\r\n"]) {
    const saved = (more) => rule("a", more).replaceAll("\n", end);
    expect(edited(saved(before), { ignore: "**/x/**" })).toBe(saved(after));
  }
});

test.each([
  '{ "id": "a", "language": "ts", "rule": { "pattern": "old()" } }',
  rule("a", "ignores: []\n"),
  rule("a", "metadata: { globs: &globs [] }\nignores: *globs\n"),
])("a layout that cannot be kept is written anew: %j", (text) => {
  const [document] = parseRule(edited(text, { ignore: "x/**" }), PATH).documents;
  expect(document).toEqual({ ...parseRule(text, PATH).documents[0], ignores: ["x/**"] });
});

test("removing a rule leaves the others of its file as they were", () => {
  const text = [rule("a"), rule("b"), rule("c")].join("---\n");
  expect(withoutDocuments(text, ["b"])).toBe([rule("a"), rule("c")].join("---\n"));
  expect(withoutDocuments(text, ["a", "c"])).toBe(`---\n${rule("b")}`);
  expect(withoutDocuments(text, ["a", "b", "c"])).toBeNull();
});
