import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const RULE = ".linter-miner/rules/no-old.yml";
const FILES = {
  "a.ts": "old(1);\nold(a, b);\nx * old(a + b);\n",
  "twin.ts": "old(1);\nold(a, b);\nx * old(a + b);\n",
  "b.ts": "old(2); // nolint:no-old // it must\n// nolint:no-old // unused\nf();\n",
  "latin.ts": Buffer.from("// caf\xe9\nold(3);\n", "latin1"),
  "binary.ts": "old(4);\0",
  "page.html": '<script lang="ts">old(5)</script>',
};
const start = () => repositoryWithRule(FILES, { fix: "$A" });
const run = (root, ...flags) => cli(root, "check", "--format", "sarif", ...flags);
const cacheFiles = (root) =>
  readdirSync(join(root, ".git/linter-miner")).map((name) => join(root, ".git/linter-miner", name));

test("a second run says the same, and has nothing to add to the cache", async () => {
  const { root } = start();
  const fresh = await run(root, "--no-cache");
  expect(() => cacheFiles(root)).toThrow();
  expect(await run(root)).toEqual(fresh);
  const stamps = () => cacheFiles(root).map((file) => statSync(file).ino);
  const before = stamps();
  expect(await run(root)).toEqual(fresh);
  expect(stamps()).toEqual(before);
});

test.each([
  ["a file of the same size and time", { "a.ts": FILES["a.ts"].replace("old", "odd") }],
  ["the rule's pattern", { [RULE]: ruleText({ rule: { pattern: "old($$$)" } }) }],
  ["the rule's fix", { [RULE]: ruleText({ fix: "fresh($A)" }) }],
  ["the rule, so that it does not compile", { [RULE]: ruleText({ rule: { kind: "no_such" } }) }],
  ["the config", { ".linter-miner/config.yml": "check: { ignore: [a.ts] }" }],
])("a change to %s is seen", async (_, change) => {
  const { root, write } = start();
  const before = await run(root);
  const { atime, mtime } = statSync(join(root, "a.ts"));
  write(change);
  utimesSync(join(root, "a.ts"), atime, mtime);
  const after = await run(root);
  expect(after).not.toEqual(before);
  expect(after).toEqual(await run(root, "--no-cache"));
});

test("a cache that is damaged, cannot be written or is written by several runs changes no verdict", async () => {
  const { root } = start();
  const fresh = await run(root, "--no-cache");
  expect(await Promise.all([run(root), run(root), run(root)])).toEqual([fresh, fresh, fresh]);
  for (const file of cacheFiles(root)) writeFileSync(file, readFileSync(file).subarray(0, 100));
  expect(await run(root)).toEqual(fresh);
  expect(await run(root, "--cache-dir", "a.ts/cache")).toEqual({
    ...fresh,
    stderr: expect.stringContaining("cannot be written"),
  });
});
