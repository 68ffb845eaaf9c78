import { formatRuleAdr } from "../../src/adr/write.ts";
import { formatBaseline } from "../../src/baseline/write.ts";
import { openProject } from "../../src/check/project.ts";
import { noCache } from "../../src/files/cache.ts";
import { localPull } from "../../src/gate/local.ts";
import { judge } from "../../src/gate/verdict.ts";
import { openRepository } from "../../src/git/repository.ts";
import { commitTree } from "../../src/git/trees.ts";
import { silentLog } from "../../src/log.ts";
import { readHealth } from "../../src/upkeep/health.ts";
import { runUpkeep } from "../../src/upkeep/run.ts";
import { checkout } from "./github/action.ts";
import { upkeepRoutes } from "./github/routes/upkeep.ts";
import { startGitHub } from "./github/server.ts";
import { runOn, textOf } from "./proposal.ts";
import { ruleText, scanFiles } from "./rules.ts";

export const RULE = ".linter-miner/rules/no-old.yml";
export const FIXTURES = ".linter-miner/tests/no-old-test.yml";
export const BASELINE = ".linter-miner/baseline/no-old.json";
export const ADR = "docs/adr/0001-no-old.md";

export const baselineFor = async (code) => formatBaseline("no-old", (await scanFiles(code)).findings);

/** The files of a merged proposal that bans `old(…)`, for a repository with this `code`. */
export async function installed(code, { severity = "error", status = "Proposed", ...keys } = {}) {
  const adr = formatRuleAdr({
    ...{ title: "Use fresh", date: "2024-01-01", ruleId: "no-old", severity, fence: "typescript" },
    ...{ context: "The old call loses data.", decision: "Call the fresh one." },
    ...{ alternatives: "Rely on review.", consequences: "The check reports it." },
    ...{ flagged: ["old(7)"], allowed: ["fresh(7)"] },
  });
  return {
    [RULE]: ruleText({ severity, metadata: { adr: ADR }, ...keys }),
    [FIXTURES]: "id: no-old\nvalid: [fresh(1)]\ninvalid: [old(1)]\n",
    [BASELINE]: await baselineFor(code),
    [ADR]: adr.replace("Proposed", status),
  };
}

export const suppressed = (reason, argument = 1) => `old(${argument}) //nolint:no-old // ${reason}\n`;

export async function healthOf({ root }, cache = noCache) {
  const repository = await openRepository(root);
  const head = await commitTree(repository, "HEAD");
  return readHealth(await openProject(repository), head, { cache, log: silentLog });
}

export async function hubOf(source) {
  const hub = await startGitHub(source.root ?? source);
  hub.addRoutes(upkeepRoutes);
  return hub;
}

/** One run against the stand-in, by default on a fresh checkout. Returns its notes as text. */
export async function upkeepRun(hub, options = {}) {
  return textOf(await runUpkeep(await runOn(hub, options)));
}

/** The real gate's verdict on a pull request of the stand-in. */
export async function gateOn(hub, { head, body, labels }) {
  const repository = await openRepository(checkout(hub, { sha: head }, 0));
  return judge(await localPull(repository, "origin/main", { body, labels }));
}

export const changesOf = (hub, pull) =>
  Object.fromEntries(hub.bare.changes("main", pull.head).map(({ filename, status }) => [filename, status]));
