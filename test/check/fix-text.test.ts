import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/engine/engine.ts";
import { countSyntaxErrors } from "../../src/engine/errors.ts";
import { dialectNamed } from "../../src/lang/languages.ts";
import { fixFile } from "../support/check.ts";

const fix = (code, ...rules) => fixFile({ "a.ts": code }, ...rules);

test("nested matches are all fixed, and a suppressed one is not", async () => {
  expect(await fix("old(old( old(1) ));\nold(2); //nolint:no-old // why\n", { fix: "fresh($A)" })).toEqual({
    source: "fresh(fresh(fresh(1)));\nold(2); //nolint:no-old // why\n",
    fixed: 3,
    notes: [],
  });
});

test("a fix that would not parse is held back, and the others are applied", async () => {
  const { source, notes } = await fix("old(a);\nold(...b);\nold(c);\n", { fix: "1 + $A" });
  expect(source).toBe("1 + a;\nold(...b);\n1 + c;\n");
  expect(notes).toMatchObject([{ line: 2, message: "no-old is not fixed: the result would not parse." }]);
});

test("a token that the parser would have to assume counts as an error", async () => {
  expect((await fix("if (x) { old(1); }\n", { fix: "fresh($A" })).fixed).toBe(0);
});

test("a file that had a syntax error elsewhere is still fixed", async () => {
  expect((await fix("old(1);\nlet = = 2;\n", { fix: "fresh($A)" })).source).toBe("fresh(1);\nlet = = 2;\n");
});

test.each(["wrap(old($A))", "[old($A), old($A)]"])(
  "the endless fix %s is left out, and other rules still fix",
  async (template) => {
    const { source, notes } = await fix(
      "old(1); b(2);\n",
      { fix: template },
      { id: "b", rule: { pattern: "b($A)" }, fix: "c($A)" },
    );
    expect(source).toBe("old(1); c(2);\n");
    expect(notes).toMatchObject([{ message: expect.stringContaining("no-old is not fixed") }]);
  },
);

test("a script in a page is fixed, unless that takes an import", async () => {
  const files = { "a.html": "<p>old(0)</p><script>old(1)</script>" };
  const rule = { language: "js", fix: "fresh($A)" };
  expect((await fixFile(files, rule)).source).toBe("<p>old(0)</p><script>fresh(1)</script>");
  expect(
    (await fixFile(files, { ...rule, metadata: { imports: [{ module: "m", name: "fresh" }] } })).fixed,
  ).toBe(0);
});

test("fixing twice is the same as fixing once, leaves code that parses, and keeps the other lines", async () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "'é😀'", "`x\n  y`"),
      fc
        .tuple(fc.constantFrom("old(", "old(\n", "old(...", "mid(", "keep(", "loop("), tie("expression"))
        .map(([head, inner]) => `${head}${inner})`),
      fc.tuple(tie("expression"), tie("expression")).map(([a, b]) => `[${a}, ${b}]`),
    ),
  }));
  const rules = fc.subarray(
    [
      { fix: "mid(1 + $A)" },
      {
        id: "mid",
        rule: { pattern: "mid($A)" },
        fix: "fresh(\n  $A,\n)",
        metadata: { imports: [{ module: "m", name: "fresh" }] },
      },
      { id: "loop", rule: { pattern: "loop($A)" }, fix: "loop([$A])" },
    ],
    { minLength: 2 },
  );
  const COMMENT = "\t// old(é)  ";
  let changed = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(expression, { maxLength: 3 }),
      rules,
      fc.constantFrom("\n", "\r\n"),
      async (values, chosen, lineEnd) => {
        const code = values
          .map((value) => `x = ${value};\n${COMMENT}\n`)
          .join("")
          .replaceAll("\n", lineEnd);
        const once = await fix(code, ...chosen);
        changed += once.fixed;
        expect(await fix(once.source, ...chosen)).toMatchObject({ source: once.source, fixed: 0 });
        expect(countSyntaxErrors(parse(dialectNamed("ts"), once.source))).toBe(0);
        const lines = once.source.split(lineEnd);
        expect(lines.filter((line) => line === COMMENT)).toHaveLength(values.length);
        expect(lines.join("")).not.toMatch(/[\r\n]/);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
  expect(changed).toBeGreaterThan(20);
});
