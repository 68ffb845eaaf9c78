import { expect, test } from "vitest";
import { coverageOf } from "../../src/check/project.ts";
import { openHead, openSnapshot } from "../../src/evidence/snapshot.ts";
import { noCache } from "../../src/files/cache.ts";
import { openRepository } from "../../src/git/repository.ts";
import { silentLog } from "../../src/log.ts";
import { prove } from "../../src/prove/prove.ts";
import { learnFromCommit } from "../../src/sources/examples/incident.ts";
import { checkIn, fixFile, newIn, recordBaselines } from "../support/check.ts";
import { makeRepository } from "../support/repository.ts";
import { placeOf, repositoryWithRule, ruleOf, scanFiles } from "../support/rules.ts";

const placesIn = async (path, source, language) =>
  (await scanFiles({ [path]: source }, { language })).findings.map((each) =>
    placeOf(each).slice(path.length + 1),
  );

test.each([
  ["a.vue", '<template>😀 {{ old(0) }}</template>\n<script lang="ts">old(1)</script>', ["2:19"], []],
  ["a.vue", "<script>\nold(1)\n</script>\n<script setup>\n  old(2)\n</script>", [], ["2:1", "5:3"]],
  ["a.vue", '\ufeff<script\r\n  lang="ts" generic="T extends A<B>">\r\nold(1)\r\n</script>\r\n', ["3:1"], []],
  ["a.vue", '<!--\n<script>old(0)</script>\n-->\n<script src="a.js" />\n<p>old(0)</p>', [], []],
  ["a.vue", '<script lang="coffee">old(0)</script>\n<docs>\n<script>old(0)</script>\n</docs>', [], []],
  ["a.svelte", "{#if a < b}{'<script>'}{/if}\n<script module lang='ts'>\n\told(1)\n</script>", ["3:2"], []],
  [
    "a.svelte",
    '<script type="application/ld+json">old(0)</script><script>a = "<!--"; old(1)</script>',
    [],
    ["1:71"],
  ],
])(
  "the scripts of %s in %j are TypeScript at %j and JavaScript at %j",
  async (path, source, typed, plain) => {
    expect(await placesIn(path, source, "typescript")).toEqual(typed);
    expect(await placesIn(path, source, "javascript")).toEqual(plain);
  },
);

const component = (code, markup = "<p />") =>
  `<template>${markup}</template>\n<script lang="ts">\n${code}\n</script>\n`;

test("a baseline outlasts a change of the markup, and a comment suppresses", async () => {
  const repository = repositoryWithRule({ "a.vue": component("old(1)") });
  await recordBaselines(repository);
  repository.write({ "a.vue": component("old(1)\nold(2) // nolint:no-old // why\nold(3)", "\n\n") });
  expect(newIn(await checkIn(repository))).toEqual(["a.vue:7"]);
});

test.each([
  ["<p />", 'import { fresh } from "b";\nfresh(1);'],
  ["{{ old }}", 'import { old } from "a";\nimport { fresh } from "b";\nfresh(1);'],
])("a fix adds its import, and keeps one only if %j uses it", async (markup, fixed) => {
  const { source } = await fixFile(
    { "a.vue": component('import { old } from "a";\nold(1);', markup) },
    { fix: "fresh($A)", metadata: { imports: [{ module: "b", name: "fresh" }] } },
  );
  expect(source).toBe(component(fixed, markup));
});

test("a fix sees the imports of both scripts, where only one is TypeScript", async () => {
  const svelte = (code) =>
    `<script module>\nexport const a = 1;\n</script>\n<script lang="ts">\n${code}\n</script>\n`;
  const { source } = await fixFile(
    { "a.svelte": svelte('import { old } from "a";\nimport { fresh } from "b";\nold(1);') },
    { fix: "fresh($A)", metadata: { imports: [{ module: "b", name: "fresh" }] } },
  );
  expect(source).toBe(svelte('import { fresh } from "b";\nfresh(1);'));
});

test("a rule for several dialects covers a component once", () => {
  const documents = ["typescript", "javascript"].flatMap((language) => ruleOf({ language }).documents);
  expect(coverageOf({ isIgnored: () => false }, ["a.vue", "b.js"])({ documents })).toEqual(["a.vue", "b.js"]);
});

test("a typed rule knows a script's types", async () => {
  const code = "class A {}\nclass B {}\nnew A().close();\nnew B().close();";
  const keys = { rule: { pattern: "$X.close()" }, metadata: { where: { X: { type: "A" } } } };
  expect(newIn(await checkIn(repositoryWithRule({ "a.vue": component(code) }, keys)))).toEqual(["a.vue:5"]);
});

test("a typed script knows what a plain one beside it declares", async () => {
  const files = {
    "a.svelte":
      '<script module>\nclass A {}\nconst a = new A();\n</script>\n<script lang="ts">\na.close();\n</script>',
  };
  const keys = { rule: { pattern: "$X.close()" }, metadata: { where: { X: { type: "A" } } } };
  expect(newIn(await checkIn(repositoryWithRule(files, keys)))).toEqual(["a.svelte:6"]);
});

test("a fix in a component gives a rule, and proves one", async () => {
  const svelte = (call) => `<script>\n\tconst a = ${call}(text);\n</script>\n\n<p>{parseFloat(a) < 1}</p>\n`;
  const repository = makeRepository({ "A.svelte": svelte("parseFloat"), "B.svelte": svelte("parseFloat") });
  const commit = repository.commit("Fix the parsing of prices", { "A.svelte": svelte("Number") });
  const [opened, options] = [await openRepository(repository.root), { cache: noCache, log: silentLog }];
  const { rungs } = await learnFromCommit(await openHead(opened, options), commit);
  expect(rungs[0].hits).toMatchObject([{ path: "B.svelte", line: 2 }]);

  const rule = ruleOf({ language: "javascript", rule: { pattern: "parseFloat($A)" } });
  const candidate = { ...rungs[0].candidate, rule, fixtures: [], isWritten: true };
  expect((await prove(candidate, await openSnapshot(opened, options))).evidence).toMatchObject({
    hits: [{ path: "B.svelte", line: 2 }],
    backtest: { fixed: 1 },
  });
});
