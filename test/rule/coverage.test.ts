import { expect, test } from "vitest";
import { parseRules } from "../../src/rule/read.ts";
import { scan } from "../../src/scan/scan.ts";
import { SGCONFIG } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText, stockFindings } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";

const PATHS = [
  "a.ts",
  "a.js",
  "src/a.ts",
  "src/B.ts",
  "src/sub/c.ts",
  "src/.d.ts",
  "src/[x].ts",
  "src/é.ts",
  "lib/src/a.ts",
  "a b/a.mts",
  ".hidden/a.ts",
];

const GLOBS =
  String.raw`*.ts a.ts src src/ src/* src/*.ts ./src/** /src/** **/src/** src/**/a.ts src/?.ts src/??.ts
  src?a.ts src/{a,B}.ts src/[!a].ts src/[^a].ts src/[A-Z].ts !src/** src/b.ts src/**.ts ** **/ src/{a,{B,sub/c}}.ts
  src/\[x\].ts src/a{,b}.ts {src,lib}/** {**/sub,lib}/** src[/]a.ts s**/a.ts src/**/**/a.ts {lib/**,a.ts} **/a.* a.*
  src/[[]x[]].ts **/é.ts */a.ts a,b`.split(/\s+/);

test("files and ignores cover what they cover in stock ast-grep", async () => {
  const lists = [...GLOBS.map((glob) => [glob]), [], [{ glob: "src/b.ts", caseInsensitive: true }]];
  const text = lists
    .flatMap((list) => [{ files: list }, { ignores: list }, { files: ["src/**"], ignores: list }])
    .map((keys, index) => ruleText({ id: `r${index}`, message: JSON.stringify(keys), ...keys }))
    .join("---\n");
  const files = Object.fromEntries(PATHS.map((path) => [path, "old(1)\n"]));
  const { root } = makeRepository({
    ...files,
    "sgconfig.yml": SGCONFIG,
    ".linter-miner/rules/all.yml": text,
  });
  const summary = (findings) => findings.map(({ message, path }) => `${message} ${path}`).sort();
  const ours = summary((await scan(treeOf(files), parseRules(text, "all.yml"))).findings);
  expect(ours).toContain('{"files":["src/*.ts"]} src/sub/c.ts');
  expect(ours).toEqual(summary(await stockFindings(root)));
});
