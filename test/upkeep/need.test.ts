import { expect, test } from "vitest";
import { parseConfig } from "../../src/config/config.ts";
import { globTest } from "../../src/rule/glob.ts";
import { needOf } from "../../src/upkeep/need.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import { healthOf, RULE, suppressed } from "../support/upkeep.ts";

const others = Object.fromEntries([..."abcdefgh"].map((name) => [`src/${name}.ts`, "fresh(1)\n"]));
const warning = { [RULE]: ruleText({ severity: "warning" }) };
const idle = (count) => Array.from({ length: count }, () => ({}));
const suppressing = (...paths) => paths.map((path) => ({ [path]: suppressed(`needed in ${path}`) }));

/** What a rule needs after these commits, which are ten days apart. */
async function needAfter(commits, start = {}, config = "") {
  const repository = makeRepository({ ...others, ...warning, ...start });
  for (const changes of commits) repository.commit("Change", changes);
  return needOf((await healthOf(repository))[0], [], parseConfig(config).upkeep);
}

test("a warning is raised 30 days after its last finding", async () => {
  const fix = { "x.ts": "" };
  expect(await needAfter([fix, ...idle(2)], { "x.ts": "old(1)" })).toBeUndefined();
  expect(await needAfter([fix, ...idle(3)], { "x.ts": "old(1)" })).toMatchObject({
    kind: "raise",
    days: 30,
    cleanSince: { date: "2024-01-21" },
  });
});

test.each([
  ["it has a finding", idle(4), { "x.ts": "old(1)" }],
  ["a finding came and went", [...idle(3), { "x.ts": "old(1)" }, { "x.ts": "" }]],
  ["it was just suppressed", [...idle(3), ...suppressing("x.ts")]],
  ["it was just changed", [...idle(3), { [RULE]: ruleText({ severity: "warning", message: "No." }) }]],
  ["it was lowered on purpose", [warning, ...idle(4)], { [RULE]: ruleText() }],
  ["it is only a hint", idle(4), { [RULE]: ruleText({ severity: "hint" }) }],
  ["it covers no file", idle(4), { [RULE]: ruleText({ severity: "warning", files: ["./src/**"] }) }],
  ["the config says so", idle(4), {}, "upkeep: { propose: [retire] }"],
])("a rule is not raised where %s", async (_, commits, start?, config?) => {
  expect(await needAfter(commits, start, config)).toBeUndefined();
});

test.each([
  ["src/tools/gen/**", ["src/tools/gen/a.ts", "src/tools/gen/b.ts", "src/tools/gen/c/d.ts"]],
  ["**/*.test.*", ["src/a.test.ts", "lib/b.test.ts", "c.test.ts"]],
  ["app/\\[id\\]/**", ["app/[id]/a.ts", "app/[id]/b.ts", "app/[id]/c.ts"]],
])("three commits that suppress it in one place narrow it by %s", async (glob, paths) => {
  expect(await needAfter(suppressing(...paths, "elsewhere.ts"))).toMatchObject({ kind: "narrow", glob });
  expect(paths.every(globTest(glob))).toBe(true);
});

test("one sweep, or suppressions that the rule's last change knew of, call for nothing", async () => {
  const commits = suppressing("gen/a.ts", "gen/b.ts", "gen/c.ts");
  expect(await needAfter([Object.assign({}, ...commits)])).toBeUndefined();
  expect(await needAfter([...commits, { [RULE]: ruleText() }])).toBeUndefined();
});

test("five commits that suppress it all over retire it, unless people fix more than they suppress", async () => {
  const commits = suppressing(...[..."abcde"].map((name) => `src/${name}.ts`));
  expect(await needAfter(commits.slice(1))).toBeUndefined();
  expect(await needAfter(commits)).toMatchObject({ kind: "retire", suppressions: { length: 5 } });
  expect(await needAfter([{ "x.ts": "" }, ...commits], { "x.ts": "old(1)\n".repeat(5) })).toBeUndefined();
});
