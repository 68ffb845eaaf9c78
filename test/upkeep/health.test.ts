import { expect, test } from "vitest";
import { openCache } from "../../src/files/cache.ts";
import { silentLog } from "../../src/log.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import { BASELINE, baselineFor, healthOf, installed, RULE, suppressed } from "../support/upkeep.ts";

const code = { "a.ts": "old(1)\nold(2)\n", "b.ts": "old(3)\n" };
const counts = ({ burnDown }) =>
  burnDown.map(({ open, suppressed, baseline }) => [open, suppressed, baseline]);

async function started() {
  const repository = makeRepository({ ...code, "c.ts": "old(0)\n" });
  repository.commit("Fix one before the rule", { "c.ts": null });
  repository.commit("Install", await installed(code));
  return repository;
}

test("it follows the findings, the baseline and the suppressions from the day of the rule", async () => {
  const repository = await started();
  const fix = repository.commit("Fix", { "a.ts": "fresh(1)\nold(2)\n" });
  repository.commit("Prune", { [BASELINE]: await baselineFor({ "a.ts": "old(2)", "b.ts": "old(3)" }) });
  const hide = repository.commit("Suppress", { "b.ts": suppressed("it is the wrapper", 3) });
  repository.commit("Relapse", { "d.ts": "\nold(4)\n" });
  repository.commit("Something else", { "README.md": "Hello\n" });
  const [health] = await healthOf(repository);
  expect(counts(health)).toEqual([
    [3, 0, 3],
    [2, 0, 3],
    [2, 0, 2],
    [1, 1, 2],
    [2, 1, 2],
    [2, 1, 2],
  ]);
  expect(health).toMatchObject({
    isComplete: true,
    versions: [{ date: "2024-01-31", severity: "error" }],
    fixed: [{ commit: fix, date: "2024-02-10", path: "a.ts" }],
    findings: [
      { path: "a.ts", line: 2, state: "baselined" },
      { path: "d.ts", line: 2, state: "new" },
    ],
    suppressions: [{ path: "b.ts", line: 1, reason: "it is the wrapper", added: { commit: hide } }],
  });
});

test("a rename, an edit of a finding and a reworded reason fix and add nothing", async () => {
  const repository = await started();
  const hide = repository.commit("Suppress", { "s.ts": suppressed("why not") });
  repository.commit("Reword", { "s.ts": suppressed("a better reason") });
  repository.commit("Move and edit", {
    "a.ts": null,
    "léger dossier/a.ts": code["a.ts"],
    "b.ts": "old(30)\n",
  });
  const [health] = await healthOf(repository);
  expect(counts(health)).toEqual([
    [3, 0, 3],
    [3, 1, 3],
    [3, 1, 3],
  ]);
  expect(health.fixed).toEqual([]);
  expect(health.suppressions).toMatchObject([{ reason: "a better reason", added: { commit: hide } }]);
});

test("a merge counts once, with all that it brought, whatever git's config says", async () => {
  const repository = await started();
  repository.git("checkout", "-qb", "side");
  repository.commit("Fix", { "a.ts": "old(2)\n" });
  repository.commit("Fix more", { "a.ts": "" });
  repository.git("checkout", "-q", "main");
  repository.git("merge", "-q", "--no-ff", "-m", "Merge", "side");
  for (const setting of [
    "log.follow=true",
    "log.showRoot=false",
    "log.diffMerges=combined",
    "diff.renames=copies",
  ]) {
    repository.git("config", ...setting.split("="));
  }
  const [health] = await healthOf(repository);
  expect(counts(health)).toEqual([
    [3, 0, 3],
    [1, 0, 3],
  ]);
});

test("a rule's past survives a move and a broken file, and starts anew after a removal", async () => {
  const repository = await started();
  const text = repository.read(RULE);
  repository.commit("Break", { [RULE]: "rule: [", [BASELINE]: "{" });
  repository.commit("Move", { [RULE]: null, [BASELINE]: null, ".linter-miner/rules/all/x.yml": text });
  expect((await healthOf(repository))[0].versions).toMatchObject([{ date: "2024-01-31" }]);
  repository.commit("Remove", { ".linter-miner/rules/all/x.yml": null });
  const again = repository.commit("Install again", { [RULE]: text });
  expect((await healthOf(repository))[0].versions).toMatchObject([{ commit: again }]);
});

test("a rule that is not committed has today's counts and no past", async () => {
  const repository = makeRepository(code);
  repository.write(await installed(code));
  const [health] = await healthOf(repository);
  expect(health.versions).toEqual([]);
  expect(counts(health)).toEqual([[3, 0, 3]]);
});

test("the cache changes nothing, even when the rule changes", async () => {
  const repository = await started();
  const cache = openCache(scratchFolder(), {}, silentLog);
  for (const change of [
    { "a.ts": "" },
    { "b.ts": "older(1)\n" },
    { [RULE]: ruleText({ rule: { pattern: "older($A)" } }) },
  ]) {
    repository.commit("Change", change);
    await healthOf(repository, cache);
    expect(await healthOf(repository, cache)).toEqual(await healthOf(repository));
  }
});

test("a shallow clone is refused", async () => {
  const repository = await started();
  const root = scratchFolder();
  repository.git("clone", "-q", "--depth=1", `file://${repository.root}`, root);
  await expect(healthOf({ root })).rejects.toThrow("git fetch --unshallow");
});

test("where a partial clone lacks an old file, the burn-down starts later and says so", async () => {
  const repository = await started();
  repository.commit("Fix", { "a.ts": "" });
  repository.commit("Relapse", { "d.ts": "old(4)\n" });
  repository.git("config", "uploadpack.allowFilter", "true");
  const root = scratchFolder();
  repository.git("clone", "-q", "--filter=blob:none", `file://${repository.root}`, root);
  const [health] = await healthOf({ root });
  expect(health.isComplete).toBe(false);
  expect(counts(health)).toEqual([
    [1, 0, 3],
    [2, 0, 3],
  ]);
});

test("a rule with types is replayed with each commit's own declarations", async () => {
  const making = (type) => `export const made = new ${type}();\n`;
  const using = (count) => `import { made } from "./made";\n${"old(made);\n".repeat(count)}`;
  const rule = ruleText({ metadata: { where: { A: { type: "Conn" } } } });
  const repository = makeRepository({ [RULE]: rule, "made.ts": making("Conn"), "a.ts": using(2) });
  repository.commit("Fix one", { "a.ts": using(1) });
  repository.commit("Use a file", { "made.ts": making("File"), "a.ts": using(3) });
  const [health] = await healthOf(repository);
  expect(counts(health).map(([open]) => open)).toEqual([2, 1, 0]);
});
