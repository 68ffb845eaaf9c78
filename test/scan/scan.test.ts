import fc from "fast-check";
import { expect, test } from "vitest";
import { findAll, parse } from "../../src/engine/engine.ts";
import { dialectNamed } from "../../src/lang/languages.ts";
import { mayMatch } from "../../src/scan/literals.ts";
import { placeOf, repositoryWithRule, scanFiles, stockFindings } from "../support/rules.ts";

test.each([
  [
    "go",
    "a.go",
    { pattern: { context: "func _() { _ = time.Sleep($A) }", selector: "call_expression" } },
    'package a\nfunc f() { _ = "é😀"; time.Sleep(1) }',
  ],
  ["python", "a.py", { pattern: "old($$$A)" }, "x = 'é😀' + old(old(1))\n"],
  ["rust", "a.rs", { pattern: "$A.unwrap()" }, 'fn f() { g("é😀", a.unwrap()); }'],
  ["java", "A.java", { pattern: "new Old($A)" }, 'class A { Object o = f("é😀", new Old(1)); }'],
  [
    "hcl",
    "a b/main.tf",
    { pattern: 'acl = "public-read"' },
    'resource "b" "é" {\n  acl = "public-read"\n}\n',
  ],
  [
    "javascript",
    "a.html",
    { pattern: "old($A)" },
    '<p>old(0) 😀</p><script>old(1)</script>\n<script lang="ts">old(2)</script>\n<script type="module">\n  old(3)\n</script>',
  ],
  [
    "javascript",
    "b.html",
    { pattern: "old($A)" },
    '<script src="a.js"></script>\n<SCRIPT data-x="a>b">old(1)</SCRIPT><script> </script>',
  ],
  ["typescript", "a.ts", { pattern: "old($A)" }, "let = = 2;\nold(1);\n}"],
])("%s in %s is matched where stock ast-grep matches it", async (language, path, rule, code) => {
  const { findings } = await scanFiles({ [path]: code }, { language, rule });
  expect(findings).not.toEqual([]);
  expect(findings).toMatchObject(
    await stockFindings(repositoryWithRule({ [path]: code }, { language, rule }).root),
  );
});

test("a source gives the same finding however it was saved", async () => {
  const code = "// é\nold(\n  'ü');\n";
  const utf16 = Buffer.from(`\ufeff${code}`, "utf16le");
  const forms = [code, `\ufeff${code}`, code.replaceAll("\n", "\r\n"), utf16, Buffer.from(utf16).swap16()];
  const { findings } = await scanFiles(Object.fromEntries(forms.map((form, index) => [`${index}.ts`, form])));
  expect(findings).toMatchObject(
    forms.map(() => ({ line: 2, column: 1, fingerprint: findings[0].fingerprint })),
  );
});

test("binary, minified and oversized files are skipped with a note, and one long string is not", async () => {
  const { findings, notes } = await scanFiles({
    "big.ts": "old(1);\n".repeat(300_000),
    "long.ts": `old("${"A".repeat(5000)}");\n`,
    "min.ts": "old(1);".repeat(500),
    "video.ts": "G@\0\0old(1)",
  });
  expect(findings.map(placeOf)).toEqual(["long.ts:1:1"]);
  expect(notes.map(({ message }) => message)).toEqual([
    "Skipped: it is larger than 2 MiB.",
    "Skipped: it is minified.",
    "Skipped: it is binary.",
  ]);
});

test("a rule that is off does not run", async () => {
  expect((await scanFiles({ "a.ts": "old(1)" }, { severity: "off" })).findings).toEqual([]);
});

test("stored fingerprints keep their values", async () => {
  const bodies = [
    "old(a, () => { b() })",
    "old(\n  a, // why\n  () => {\n    c();\n  },\n)",
    "old(z, () => { b() })",
  ];
  const { findings } = await scanFiles({ "a.ts": bodies.join(";\n") }, { rule: { pattern: "old($$$A)" } });
  const [first, second, third] = findings.map(({ fingerprint }) => fingerprint);
  expect([first, second]).toEqual(["55c8b295ac7a", "55c8b295ac7a"]);
  expect(third).not.toBe(first);
});

test("the test for needed words never hides a match", () => {
  const dialect = dialectNamed("ts");
  const statements = [
    "old(a)",
    "await old(b)",
    "new Old()",
    "new Old",
    "x.old?.(1)",
    "let aa = 'old'",
    "var aa = 1",
    "if (aa) bb(); else cc()",
    "if (aa) bb()",
    "for (const aa of bb) {}",
    "async function ff() {}",
    "function ff() {}",
    "debugger",
    "old(/* note */ 1)",
    "import type { aa } from 'm'",
    "import { aa } from 'm'",
  ];
  const patterns = [
    ...statements,
    "old($$$)",
    "$F($A)",
    "let $A = $B",
    "if ($A) $B",
    "function $F($$$) {}",
    "import { $$$A } from $M",
  ];
  const strictness = fc.constantFrom("cst", "smart", "ast", "relaxed", "signature", "template");
  const { query } = fc.letrec((tie) => ({
    query: fc.oneof(
      { maxDepth: 2 },
      fc.record({ pattern: fc.record({ context: fc.constantFrom(...patterns), strictness }) }),
      fc.record({
        regex: fc.constantFrom("^old$", "^(aa|bb)$", "old|ff", "(?i)OLD", "ol?d", "^(a)|(b)$", "x\\.old"),
      }),
      fc.record({ not: tie("query") }),
      fc.record({ any: fc.array(tie("query"), { minLength: 1, maxLength: 2 }) }),
      fc.record({ has: tie("query").map((inner) => ({ ...inner, stopBy: "end" })) }),
    ),
  }));
  let hidden = 0;
  fc.assert(
    fc.property(query, (rule) => {
      const isPossible = mayMatch(dialect, { rule });
      for (const code of statements.filter((each) => !isPossible(each))) {
        hidden++;
        expect(findAll(parse(dialect, code), { rule })).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 600 },
  );
  expect(hidden).toBeGreaterThan(1000);
});
