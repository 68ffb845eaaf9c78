import { expect, test } from "vitest";
import { replaceIn } from "../../src/scan/replacement.ts";
import { astGrep } from "../support/cli.ts";
import { repositoryWithRule, scanFiles, stockFindings } from "../support/rules.ts";

const fixed = async (path, code, keys) => {
  const { findings } = await scanFiles({ [path]: code }, keys);
  return {
    findings,
    text: replaceIn(
      code,
      findings.map(({ fix }) => fix),
    ),
  };
};

const list = { pattern: "old($$$ALL)" };
const pair = { id: "pair", rule: { pattern: "$K + $V" }, fix: "$K: $V" };

test.each([
  ["a plain template", "x = 'é😀' + old('ü');\n", { fix: "fresh($A)", message: "Not $A." }],
  ["a list", "old(); old(1, /* two */ 2,);\n", { rule: list, fix: "fresh($$$ALL)", message: "$$$ALL|$NONE" }],
  ["a statement", "let a = 1;\nlet b = 2\n", { rule: { pattern: "let $A = $B" }, fix: "const $A = $B" }],
  ["a typed statement", "if (a) b(); else c();\n", { rule: { pattern: "if ($A) $B" }, fix: "when($A)" }],
  ["several lines", "if (x) {\n  old({\n    a: 1,\n  });\n}\n", { fix: "fresh(\n  $A,\n  $$A\n)" }],
  [
    "transforms in a chain",
    "old(someLongName);\n",
    {
      transform: {
        B: { convert: { source: "$A", toCase: "snakeCase" } },
        C: "substring($B, startChar=1, endChar=-1)",
        D: { replace: { source: "$C", replace: "(?P<x>o)", by: "$x$x" } },
      },
      fix: "fresh($D)",
      message: "$B",
    },
  ],
  ["a $ that names no variable", "old(a);\n", { fix: "$A.replace($, '$1$b$$')", message: "$1 $_" }],
  ["expandEnd", "f(old(1), 2, old(3));\n", { fix: { template: "", expandEnd: { regex: "," } } }],
  [
    "expandStart",
    "[1, 2, 3, old(1)];\n",
    { fix: { template: "z", expandStart: { regex: "^2$", stopBy: "end" } } },
  ],
  [
    "a stopBy",
    "[1, 2, 3, old(1)];\n",
    { fix: { template: "z", expandStart: { regex: "^1$", stopBy: { regex: "2" } } } },
  ],
  [
    "a list of fixes",
    "old(1);\n",
    {
      fix: [
        { title: "a", template: "a($A)" },
        { title: "b", template: "b($A)" },
      ],
    },
  ],
  [
    "a rewriter",
    "  old(a + 1, 7,\n    b + 2);\n",
    {
      rule: list,
      rewriters: [pair],
      transform: { R: { rewrite: { source: "$$$ALL", rewriters: ["pair"] } } },
      fix: "f({$R})",
    },
  ],
  [
    "joinBy, and a transform of a rewrite",
    "old(a + '$1', 7, b + 2);\n",
    {
      rule: list,
      rewriters: [pair],
      transform: { R: "rewrite($$$ALL, rewriters=[pair], joinBy=', ')", U: "convert($R, toCase=upperCase)" },
      fix: "f({$U})",
    },
  ],
  [
    "rewriters that recurse and read the rule's variables",
    "old(k, [[1], k, j, [[2]]]);\n",
    {
      rule: { pattern: "old($KEY, $LIST)" },
      rewriters: [
        { id: "key", rule: { kind: "identifier", pattern: "$KEY" }, fix: "self" },
        {
          id: "list",
          rule: { pattern: "[$$$IN]" },
          transform: { T: "rewrite($$$IN, rewriters=[list, key])" },
          fix: "$KEY.of($T)",
        },
      ],
      transform: { R: "rewrite($LIST, rewriters=[list])" },
      fix: "$R",
    },
  ],
])("%s gives what stock ast-grep gives", async (_, code, keys) => {
  const repository = repositoryWithRule({ "a.ts": code }, keys);
  const { findings, text } = await fixed("a.ts", code, keys);
  expect(findings).toMatchObject(await stockFindings(repository.root));
  await astGrep(repository.root, "scan", "--update-all");
  expect(text).not.toBe(code);
  expect(text).toBe(repository.read("a.ts"));
});

test("a template of several lines follows tabs and CRLF", async () => {
  const { text } = await fixed("a.ts", "{\r\n\told(1);\r\n}\r\n", { fix: "check($A);\nfresh($A)" });
  expect(text).toBe("{\r\n\tcheck(1);\r\n\tfresh(1);\r\n}\r\n");
});

test("the lines inside a string keep their indentation", async () => {
  const { text } = await fixed("a.ts", "  old([`a\n  b`,\n    2]);\n", { fix: "fresh(\n  $A)" });
  expect(text).toBe("  fresh(\n    [`a\n  b`,\n      2]);\n");
});

test("a rewriter that never ends is stopped", async () => {
  const again = { R: "rewrite($N, rewriters=[loop])" };
  const rewriters = [{ id: "loop", rule: { kind: "number", pattern: "$N" }, transform: again, fix: "$R" }];
  const keys = { rewriters, transform: { S: "rewrite($A, rewriters=[loop])" }, fix: "$S" };
  await expect(fixed("a.ts", "old(1)", keys)).rejects.toThrow("more than 100 levels");
});
