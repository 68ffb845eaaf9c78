import { expect, test } from "vitest";
import { repositoryWithRule, scanFiles, stockFindings } from "../support/rules.ts";

async function outcome(code, path = "a.ts", keys = {}) {
  const { findings, notes } = await scanFiles({ [path]: code }, keys);
  return [
    ...findings.map(({ reason }) => reason ?? "open"),
    ...notes.map(({ code, line }) => `${code}@${line}`),
  ];
}

test.each([
  ["old(1); //nolint:no-old // legacy", ["legacy"]],
  ["// nolint:no-old // legacy\r\nold(1);\r\nold(2);", ["legacy", "open"]],
  ["//nolint:errcheck, no-old // legacy\nold(1);", ["legacy"]],
  ["/* nolint:no-old // legacy */\nold(1);", ["legacy"]],
  ["/* nolint:no-old // legacy */ old(1);", ["legacy"]],
  ["// legacy\n/* ast-grep-ignore: no-old */\nold(1);", ["legacy"]],
  ["// legacy\n/* ast-grep-ignore: no-old*/\nold(1);", ["legacy"]],
  ["// legacy\n// ast-grep-ignore\nold(1);", ["legacy"]],
  ["// ast-grep-ignore: no-old -- legacy\n\nold(1);\nold(2);", ["legacy", "legacy"]],
  ["//nolint:no-old // legacy\n\nold(1);", ["open", "unused-suppression@1"]],
  ["f(); //nolint:no-old // legacy\nold(1);", ["open", "unused-suppression@1"]],
  ["fresh(1); //nolint:no-old // legacy", ["unused-suppression@1"]],
  ["old(1); //nolint:no-old", ["open", "suppression-without-reason@1"]],
  ["old(1); //nolint:no-old //", ["open", "suppression-without-reason@1"]],
  ["/* nolint:no-old */\nold(1);", ["open", "suppression-without-reason@1"]],
  ["f();\n// ast-grep-ignore: no-old\nold(1);", ["open", "suppression-without-reason@2"]],
  ["old(1); //nolint:no-older // another linter's", ["open"]],
  ["old(1); //nolint // another linter's", ["open"]],
  ['old("//nolint:no-old // in a string");', ["open"]],
  ["// Write ast-grep-ignore to pass.\nf();", []],
])("%j", async (code, expected) => {
  expect(await outcome(code)).toEqual(expected);
});

test.each([
  [
    "a.py",
    "python",
    { pattern: "old($A)" },
    "if x:\n    # nolint:no-old # legacy\n    old(1)\nold(2)  # noqa  # nolint:no-old # legacy\n",
  ],
  [
    "a.rs",
    "rust",
    { pattern: "old($A)" },
    "fn f() {\n  //nolint:no-old // legacy\n  old(1);\n  // legacy\n  // ast-grep-ignore: no-old\n  old(2);\n}",
  ],
  [
    "a.go",
    "go",
    { kind: "go_statement" },
    "package a\nfunc f() {\n\t//nolint:no-old // legacy\n\tgo a()\n\tgo b() //nolint:no-old // legacy\n}",
  ],
  [
    "A.java",
    "java",
    { pattern: "old($A)" },
    "class A { void f() {\n  /* nolint:no-old // legacy */\n  old(1);\n  old(2); //nolint:no-old // legacy\n} }",
  ],
  [
    "a.tf",
    "hcl",
    { kind: "function_call" },
    "# nolint:no-old # legacy\na = old(1)\nb = old(2) //nolint:no-old // legacy\n",
  ],
  [
    "a.tsx",
    "tsx",
    { pattern: "old($A)" },
    "<p>\n  {/* nolint:no-old // legacy */}\n  {old(1)}\n  {/* legacy */}\n  {/* ast-grep-ignore: no-old */}\n  {old(2)}\n</p>",
  ],
])("in %s", async (path, language, rule, code) => {
  expect(await outcome(code, path, { language, rule })).toEqual(["legacy", "legacy"]);
});

test("a rule can refuse to be suppressed", async () => {
  const keys = { metadata: { suppressible: false } };
  expect(await outcome("old(1); //nolint:no-old // legacy", "a.ts", keys)).toEqual([
    "open",
    "suppression-refused@1",
  ]);
});

test("with a reason, ast-grep-ignore covers the lines that it covers in stock ast-grep", async () => {
  const code = `f();
// why
// ast-grep-ignore: no-old
old(1);
old(2);
// why
old(3); // ast-grep-ignore: other, no-old
old(4);
old(
  // why
  5); // ast-grep-ignore: no-old
// why
// ast-grep-ignore: other
old(6);
// why
// ast-grep-ignore
old(old(7));
`;
  const { findings } = await scanFiles({ "a.ts": code });
  const open = findings.filter(({ suppressed }) => !suppressed);
  expect(open.map(({ line }) => line)).toEqual([5, 8, 14]);
  expect(open).toMatchObject(await stockFindings(repositoryWithRule({ "a.ts": code }).root));
});
