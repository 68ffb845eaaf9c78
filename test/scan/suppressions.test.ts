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
  ["old(1); //nolint:no-old // TODO: say why", ["TODO: say why", "suppression-placeholder@1"]],
  ["old(1); //nolint:no-old // TODO: drop with v1", ["TODO: drop with v1"]],
  ["old(1); //nolint:no-old", ["open", "suppression-without-reason@1"]],
  ["old(1); //nolint:no-old //", ["open", "suppression-without-reason@1"]],
  ["/* nolint:no-old */\nold(1);", ["open", "suppression-without-reason@1"]],
  ["f();\n// ast-grep-ignore: no-old\nold(1);", ["open", "suppression-without-reason@2"]],
  ["old(1); //nolint:errcheck // another linter's", ["open"]],
  ["old(1); //nolint:no-odl // legacy", ["open", "suppression-misspelt@1"]],
  ["old(1); //nolint:no-old, no-older // legacy", ["legacy"]],
  ["// nolint:no-old // legacy\n// and more\n/* and\nmore */\nold(1);\nold(2);", ["legacy", "open"]],
  ["// nolint:no-old // legacy\nconst a =\n  f(\n    old(1),\n  );\nold(2);", ["legacy", "open"]],
  ["const a = // nolint:no-old // legacy\n  old(1);\nold(2);", ["legacy", "open"]],
  ["old(0);\nf(\n  old(1),\n); // nolint:no-old // legacy", ["open", "legacy"]],
  ["f(\n  // nolint:no-old // legacy\n  g(\n    old(1)),\n  old(2),\n);", ["legacy", "open"]],
  ["f(\n  old(1), // nolint:no-old // legacy\n  old(2),\n);", ["legacy", "open"]],
  ["// nolint:no-old // legacy\nif (a &&\n  old(1)) {\n  old(2);\n}", ["legacy", "open"]],
  ["// nolint:no-old // legacy\nrun(() => {\n  old(1);\n});", ["open", "unused-suppression@1"]],
  ["/* nolint:no-old // legacy */ f(\n  old(1));\nold(2);", ["legacy", "open"]],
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

test.each([
  ["a.py", "python", "if x:\n    # nolint:no-old # legacy\n    y = (\n        old(1)\n    )\n    old(2)\n"],
  ["a.rs", "rust", "fn f() {\n  //nolint:no-old // legacy\n  let y =\n    old(1);\n  old(2);\n}"],
  [
    "A.java",
    "java",
    "class A { void f() {\n  //nolint:no-old // legacy\n  int y =\n    old(1);\n  old(2);\n} }",
  ],
  ["a.go", "go", "package a\nfunc f() {\n\t//nolint:no-old // legacy\n\ty :=\n\t\told(1)\n\told(2)\n}"],
])("in %s, a comment covers the first statement of a body and no more", async (path, language, code) => {
  const rule = language === "go" ? { kind: "call_expression" } : { pattern: "old($A)" };
  for (const lineEnd of ["\n", "\r\n"])
    expect(await outcome(code.replaceAll("\n", lineEnd), path, { language, rule })).toEqual([
      "legacy",
      "open",
    ]);
});

test("a comment that just misses a finding is told where to go", async () => {
  const { notes } = await scanFiles({ "a.ts": "//nolint:no-old // legacy\n\nold(1);" });
  expect(notes[0].message).toContain("Move it right above line 3.");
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
