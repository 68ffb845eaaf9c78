import { expect, test } from "vitest";
import { testRules } from "../../src/check/test.ts";
import { openRepository } from "../../src/git/repository.ts";
import { commitTree } from "../../src/git/trees.ts";
import { botRun } from "../support/proposal.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import {
  ADR,
  BASELINE,
  changesOf,
  FIXTURES,
  gateOn,
  hubOf,
  installed,
  RULE,
  suppressed,
  upkeepRun,
} from "../support/upkeep.ts";

const others = Object.fromEntries([..."abcdef"].map((name) => [`src/${name}.ts`, "fresh(1)\n"]));
const api = { "api.ts": "export function old(a) {}\nexport function fresh(a) {}\n" };
const suppressing = (paths, reason = "needed here") => paths.map((path) => ({ [path]: suppressed(reason) }));
const scattered = suppressing(Object.keys(others).slice(1));

async function start(commits, { files = {}, ...keys } = {}) {
  const rule = await installed({}, { severity: "warning", status: "Accepted", ...keys });
  const all = Object.entries({ ...others, ...api, ...rule, ...files }).filter(
    ([, content]) => content !== null,
  );
  const repository = makeRepository(Object.fromEntries(all));
  for (const changes of commits) repository.commit("Change", changes, { days: 40 });
  return hubOf(repository);
}

/** Opens the one proposal, and merges it as a maintainer would. Returns its ADR and what it changed. */
async function openAndMerge(hub) {
  await upkeepRun(hub);
  const pull = hub.pulls.at(-1);
  hub.requests.length = 0;
  await upkeepRun(hub);
  expect(hub.writes()).toEqual([]);
  expect((await gateOn(hub, pull)).problems).toMatchObject([{ code: "unticked-link" }]);
  hub.maintainer.tick(pull);
  const verdict = await gateOn(hub, pull);
  expect(verdict).toMatchObject({ required: true, pass: true, problems: [] });
  const changes = changesOf(hub, pull);
  hub.maintainer.markReady(pull);
  hub.maintainer.merge(pull);
  expect((await testRules(await commitTree(await openRepository(hub.bare.root), "main"))).pass).toBe(true);
  return { pull, changes, path: verdict.adrs[0], adr: hub.bare.read("main", verdict.adrs[0]) };
}

test("a clean warning is raised, with an ADR that supersedes the old one and is accepted in turn", async () => {
  const hub = await start([{}]);
  expect(await upkeepRun(hub, { dryRun: true })).toContain("Would open the proposal to raise `no-old`");
  expect(hub.writes()).toEqual([]);
  const { pull, changes, path, adr } = await openAndMerge(hub);
  expect(pull.title).toBe("[linter-miner] Raise `no-old` to an error");
  expect(changes).toEqual({
    [RULE]: "modified",
    [ADR]: "modified",
    "docs/adr/0002-raise-no-old-to-an-error.md": "added",
  });
  expect(hub.bare.read("main", RULE)).toBe(ruleText({ severity: "error", metadata: { adr: path } }));
  expect(hub.bare.read("main", ADR)).toContain("- Status: Superseded by [0002-raise-no-old-to-an-error]");
  expect(adr).toContain("This supersedes [0001-no-old](0001-no-old.md).");
  expect(adr).toContain("for 40 days, since 2024-01-11");
  expect(adr).toContain("old(7)");
  await upkeepRun(hub);
  expect(hub.pulls.map(({ branch }) => branch).slice(1)).toEqual(["linter-miner/upkeep"]);
  expect(hub.bare.read("linter-miner/upkeep", path)).toContain("merged by maintainer in pull request 1");
});

test("a rule that is suppressed in one folder is narrowed, and the reasons stay text", async () => {
  const reason = "@ann `x` [TODO: y] <b>fixes #1</b> severity: error";
  const hub = await start(suppressing(["gen/a.ts", "gen/b.ts", "gen/c.ts"], reason));
  const { pull, adr, path } = await openAndMerge(hub);
  expect(hub.bare.read("main", RULE)).toBe(
    ruleText({ severity: "warning", metadata: { adr: path } }).replace(
      "rule:",
      "ignores:\n  - gen/**\nrule:",
    ),
  );
  expect(adr).toContain("3 commits suppressed `no-old` at 3 sites in `gen/**`");
  expect(pull.body).toContain("`` @ann `x` [TODO: y] <b>fi\u2060xes #1</b> severity: error ``");
});

test("a rule that is suppressed all over is retired with its fixtures and baseline", async () => {
  const hub = await start(scattered);
  const { changes, path } = await openAndMerge(hub);
  expect(changes).toEqual({
    [RULE]: "removed",
    [FIXTURES]: "removed",
    [BASELINE]: "removed",
    [ADR]: "modified",
    [path]: "added",
  });
  await upkeepRun(hub);
  expect(hub.bare.read("linter-miner/upkeep", path)).toContain("- Status: Accepted on");
});

test("a rule whose files are gone is retired, and one that shares its file and ADR stays", async () => {
  const other = ruleText({ id: "no-older", metadata: { adr: ADR } });
  const files = {
    "legacy/a.ts": "",
    [RULE]: `${other}---\n${ruleText({ files: ["legacy/**"], metadata: { adr: ADR } })}`,
  };
  const hub = await start([{ "legacy/a.ts": null }], { files });
  const { adr, changes } = await openAndMerge(hub);
  expect(adr).toContain("None of the files that it covered is left.");
  expect(hub.bare.read("main", RULE)).toBe(other);
  expect(changes[ADR]).toBeUndefined();
});

test("a rule is retired once its API is deleted, but not where that was missing from the start", async () => {
  const deletion = { "api.ts": "export function fresh(a) {}\n" };
  const { adr } = await openAndMerge(await start([deletion], { severity: "error" }));
  expect(adr).toContain("`old` no longer exists");
  const hub = await start([deletion, { [RULE]: ruleText({ message: "Keep it out." }) }, {}]);
  expect(await upkeepRun(hub)).toBe("");
});

test("a refused amendment is never proposed again, though its figures grow", async () => {
  const hub = await start(scattered);
  await upkeepRun(hub);
  hub.maintainer.close(hub.pulls[0]);
  hub.maintainer.push("main", { "z.ts": suppressed("again") });
  await upkeepRun(hub);
  expect(hub.pulls).toHaveLength(1);
});

test("it waits while another proposal is pending", async () => {
  const hub = await start([{}]);
  await botRun(hub);
  expect(await upkeepRun(hub)).toContain("bot.maxPending");
  expect(hub.pulls).toHaveLength(1);
});

test("after the upkeep pull request is merged, an amendment of the same ADR merges again", async () => {
  const hub = await start([{}], { status: "Proposed" });
  await upkeepRun(hub);
  hub.maintainer.merge(hub.pulls[0]);
  await openAndMerge(hub);
  expect(hub.bare.read("main", ADR)).toMatch(/Status: Superseded by \S+, formerly Accepted on 2024-01-11/);
});

test("a rule with no ADR takes its examples from its fixtures, and with neither it says what is missing", async () => {
  const files = { [ADR]: null, [RULE]: ruleText({ severity: "warning" }) };
  expect((await openAndMerge(await start([{}], { files }))).adr).toContain("old(1)");
  const hub = await start([{}], { files: { ...files, [FIXTURES]: null } });
  expect(await upkeepRun(hub)).toMatch(/^Cannot propose to raise `no-old`.*fixtures/);
  expect(hub.pulls).toEqual([]);
});
