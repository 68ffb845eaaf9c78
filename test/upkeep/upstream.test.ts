import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import { ADR, changesOf, gateOn, hubOf, installed, RULE, upkeepRun } from "../support/upkeep.ts";

const widened = (pattern) => ({ [RULE]: ruleText({ rule: { pattern }, metadata: { adr: ADR } }) });

async function adopted() {
  const theirs = makeRepository(await installed({}));
  const ours = makeRepository({
    "a.ts": "old(1);\nold(1, 2);\n",
    ".linter-miner/config.yml": "upkeep: { pullRequest: false, propose: [update] }",
  });
  await cli(ours.root, "add", theirs.root);
  ours.commit("Take their rules");
  return { theirs, hub: await hubOf(ours) };
}

test("a change to their rules is proposed once, passes the gate when ticked, and may be refused", async () => {
  const { theirs, hub } = await adopted();
  theirs.commit("Change no rule", { "README.md": "" });
  await upkeepRun(hub);
  expect(hub.pulls).toEqual([]);

  theirs.commit("Widen", widened("old($$$)"));
  await upkeepRun(hub);
  const [pull] = hub.pulls;
  expect(changesOf(hub, pull)).toMatchObject({ [RULE]: "modified" });
  expect((await gateOn(hub, pull)).pass).toBe(false);
  expect(await gateOn(hub, { ...pull, body: pull.body.replace("- [ ]", "- [x]") })).toMatchObject({
    pass: true,
  });

  theirs.commit("Change no rule", { "README.md": "More" });
  hub.requests.length = 0;
  await upkeepRun(hub);
  expect(hub.writes()).toEqual([]);

  hub.maintainer.close(pull);
  await upkeepRun(hub);
  expect(hub.pulls).toHaveLength(1);
  theirs.commit("Widen otherwise", widened("old($$$ALL)"));
  await upkeepRun(hub);
  expect(hub.pulls).toHaveLength(2);
});

test("a repository that cannot be fetched is a note", async () => {
  const { theirs, hub } = await adopted();
  rmSync(theirs.root, { recursive: true });
  expect(await upkeepRun(hub)).toMatch(/Cannot look for updates.*cannot be fetched/);
});
