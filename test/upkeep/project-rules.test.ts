import { expect, test } from "vitest";
import { PROJECT_RULE, projectRule } from "../support/analyzers.ts";
import { recordBaselines } from "../support/check.ts";
import { makeRepository } from "../support/repository.ts";
import { healthOf, hubOf, upkeepRun } from "../support/upkeep.ts";

test("upkeep prunes a project rule's baseline, and proposes nothing from a history that it did not replay", async () => {
  const rule = projectRule("readme-required", { folders: "p/*" }, { severity: "warning" });
  const repository = makeRepository({ [PROJECT_RULE]: rule, "p/a/x.ts": "" });
  await recordBaselines(repository);
  repository.commit("Record");
  expect(await healthOf(repository)).toMatchObject([
    { findings: [{ state: "baselined" }], isComplete: false },
  ]);
  repository.commit("Describe it", { "p/a/README.md": "A.\n" }, { days: 400 });
  const notes = await upkeepRun(await hubOf(repository));
  expect(notes).toContain("a commit of `.linter-miner/baseline/p.json`");
  expect(notes).not.toMatch(/raise|retire|cannot/i);
});
