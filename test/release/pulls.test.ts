import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { makeRepository } from "../support/repository.ts";
import { ADR, hubOf, upkeepRun } from "../support/upkeep.ts";

/** A history, and the upkeep pull request and the amendment that release 600c677 opened for it. */
const { commits, pulls } = JSON.parse(readFileSync(new URL("pulls.json", import.meta.url), "utf8"));

test("the release's pull requests are taken for the bot's own, and are kept up", async () => {
  const repository = makeRepository();
  for (const files of commits) repository.commit("Change", files);
  const hub = await hubOf(repository);
  for (const { files, message, ...pull } of pulls) {
    hub.maintainer.push(pull.branch, files, message);
    hub.maintainer.open(pull);
  }
  expect((await upkeepRun(hub)).match(/is pending/g)).toHaveLength(2);
  expect(hub.writes()).toEqual([]);

  hub.maintainer.push("main", { [ADR]: hub.bare.read("main", ADR).replace("loses", "drops") });
  expect((await upkeepRun(hub)).match(/Refreshed/g)).toHaveLength(2);
  for (const { head } of hub.pulls) expect(hub.bare.mergedTree("main", head)).toBeDefined();
});
