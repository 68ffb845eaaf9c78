import fc from "fast-check";
import { expect, test } from "vitest";
import { openRepository } from "../../src/git/repository.ts";
import { workTree } from "../../src/git/trees.ts";
import { scan } from "../../src/scan/scan.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { makeRepository } from "../support/repository.ts";
import { placeOf, ruleOf } from "../support/rules.ts";

async function expectSame({ root }, rules) {
  const tree = workTree(await openRepository(root));
  const plain = await scan({ ...tree, locate: undefined }, rules);
  expect(await scan(tree, rules)).toEqual(plain);
  return plain;
}

// They share variables and names of utils, and many match the same nodes.
const RULES = [
  { rule: { pattern: "old($A)" }, fix: "fresh($A)" },
  { rule: { pattern: "$A($B)" }, message: "$A and $B" },
  { rule: { pattern: "$B($A)" }, constraints: { A: { kind: "number" }, B: { regex: "^o" } } },
  { rule: { pattern: "$A($B)" }, constraints: { B: { not: { pattern: "$A" } } } },
  { rule: { pattern: "$A", kind: "number" }, constraints: { A: { regex: "2" } } },
  { rule: { any: [{ pattern: "old($A)" }, { pattern: "$B === $B" }] }, constraints: { A: { regex: "x" } } },
  { rule: { matches: "it" }, utils: { it: { kind: "number" } } },
  { rule: { kind: "identifier", not: { matches: "it" } }, utils: { it: { inside: { kind: "arguments" } } } },
  { rule: { pattern: "$A === $A" } },
  { rule: { pattern: "$F($$$A)" }, fix: "$F(0, $$$A)" },
  { rule: { pattern: "$F($G($A))" }, constraints: { A: { kind: "number" } }, message: "$A in $G" },
  { rule: { pattern: "$F($A);" }, constraints: { A: { kind: "identifier" } } },
  {
    rule: { pattern: { context: "let a = $F($A)", selector: "call_expression" } },
    constraints: { A: { kind: "string" } },
  },
  {
    rule: { pattern: "$F($A)" },
    transform: { B: { convert: { source: "$F", toCase: "upperCase" } } },
    message: "$B",
  },
  { rule: { kind: "program", has: { pattern: "wrap($$$A)", stopBy: "end" } }, ignores: ["b.ts"] },
].map((keys, index) => ruleOf({ id: `rule-${index}`, ...keys }));

test("reading from disk finds what reading through the tree finds", async () => {
  const { code } = fc.letrec((tie) => ({
    code: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("1", "2", "x", "old", '"é😀"'),
      fc.tuple(fc.constantFrom("old", "wrap", "x"), tie("code")).map(([name, inner]) => `${name}(${inner})`),
      fc.tuple(tie("code"), tie("code")).map((sides) => sides.join(" === ")),
    ),
  }));
  const padding = fc.constantFrom("", "\n\n", `/* ${"long ".repeat(20_000)}*/\n`, "//nolint:rule-0 // why\n");
  const file = fc
    .tuple(padding, fc.array(code, { maxLength: 4 }))
    .map(([head, lines]) => head + lines.join(";\n"));
  const repository = makeRepository();
  const fired = new Set();
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(RULES, { minLength: 1 }), file, file, async (rules, a, b) => {
      repository.write({ "a.ts": a, "b.ts": b });
      for (const { rule } of (await expectSame(repository, rules)).findings) fired.add(rule);
    }),
    { seed: 4, numRuns: 60 },
  );
  expect(fired.size).toBe(RULES.length);
});

test("no file is lost to the engine's own reading, whatever its name, language or encoding", async () => {
  const calls = {
    ts: "old(1)",
    tsx: "old(<a />)",
    cjs: "old(1)",
    pyi: "old(1)",
    rs: "fn f() { old(1); }",
    java: "class C { int a = old(1); }",
    go: "package p\nvar a = old(1)",
    tfvars: "a = old(1)",
  };
  const files = {
    ...Object.fromEntries(Object.entries(calls).map(([end, code]) => [`a.${end}`, code])),
    ".hidden.ts": "old(1)",
    "skipped/é [1] *.ts": "old(1)",
    "mark.ts": "\ufeffold(1)",
    "wide.ts": Buffer.from("\ufeffold(1)", "utf16le"),
    "latin.ts": Buffer.from("old('é')", "latin1"),
    "page.html": "<script>old(1)</script>",
  };
  const repository = makeRepository(files);
  repository.write({ ".gitignore": "skipped\n", ".ignore": "*\n" });
  const rules = ["ts", "tsx", "js", "python", "rust", "java", "go", "hcl"].map((language) =>
    ruleOf({ id: language, language, rule: { kind: "identifier", regex: "^old$" } }),
  );
  const { findings } = await expectSame(repository, rules);
  expect(findings.map(({ path }) => path)).toEqual(Object.keys(files).sort());
});

test.each([
  [
    "go",
    "a.go",
    "package p\nfunc f() { g.old(h(1), 2); g.old(h(x), 2) }",
    { context: "func _() { _ = $G.old(h($A), 2) }", selector: "call_expression" },
  ],
  ["python", "a.py", "g.old(k=h(1))\ng.old(k=h(x))", "$G.old(k=h($A))"],
  ["rust", "a.rs", "fn f() { g.old(&h(1)); g.old(&h(x)); }", "$G.old(&h($A))"],
  ["java", "A.java", "class A { void f() { g.old(h(1)); g.old(h(x)); } }", "$G.old(h($A))"],
])("a constraint deep in a %s pattern holds from disk too", async (language, path, code, pattern) => {
  const rule = ruleOf({ language, rule: { pattern }, constraints: { A: { regex: "^1$" } } });
  expect((await expectSame(makeRepository({ [path]: code }), [rule])).findings).toHaveLength(1);
});

test("a file that was saved again meanwhile is judged as we read it", async () => {
  const { root } = makeRepository({ "a.ts": "\n\nold(2)" });
  const disk = { location: `${root}/a.ts`, bytes: Buffer.from("old(1)") };
  const { taskFor, scanFiles } = scannerOf([ruleOf()]);
  const scans = await scanFiles([{ ...taskFor("a.ts", "old(1)"), disk }]);
  expect(scans.get("a.ts").findings.map(placeOf)).toEqual(["a.ts:1:1"]);
});
