import { BRANCH_PREFIX } from "../bot/branch.ts";
import { blockedBy, branchAbove, defaultBranch } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { isRefusal } from "../github/failure.ts";
import { labelNames, mayActionsOpenPulls, requiredChecks, workflowStates } from "../github/settings.ts";
import { lacks } from "./diagnose-workflows.ts";
import {
  type Diagnosis,
  labelsCure,
  note,
  OPEN_PULLS_SETTING,
  ok,
  problem,
  requiredChecksSetting,
  SHARDS_LIMIT,
} from "./diagnosis.ts";
import { givesVerdict, type Installed } from "./installation.ts";

export async function diagnoseSettings(
  github: GitHub,
  jobs: readonly Installed[],
  labels: readonly string[],
): Promise<Diagnosis[]> {
  const base = await defaultBranch(github);
  return [
    ...(await unlessHidden("whether Actions may open pull requests", () => openingPulls(github))),
    ...(await unlessHidden("the required checks", () => checks(github, base, jobs))),
    ...(await unlessHidden("whether the workflows are enabled", () => workflows(github, base, jobs))),
    ...(await unlessHidden("the labels", () => missingLabels(github, jobs, labels))),
    ...(await unlessHidden("the branches", () => blockingBranch(github))),
    ...shardsOnEnterprise(github, jobs),
  ];
}

async function unlessHidden(what: string, look: () => Promise<Diagnosis[]>): Promise<Diagnosis[]> {
  try {
    return await look();
  } catch (error) {
    if (!isRefusal(error, 403) && !isRefusal(error, 404)) throw error;
    return [note(`This token cannot see ${what}: ${error.reason}.`)];
  }
}

async function openingPulls(github: GitHub): Promise<Diagnosis[]> {
  if (await mayActionsOpenPulls(github)) return [ok("Actions may open pull requests.")];
  return [problem(`The default token may not open pull requests. ${OPEN_PULLS_SETTING}`)];
}

async function checks(github: GitHub, base: string, jobs: readonly Installed[]): Promise<Diagnosis[]> {
  const required = await requiredChecks(github, base);
  return jobs
    .filter(givesVerdict)
    .map(({ checkName }) =>
      required.includes(checkName)
        ? ok(`"${checkName}" is required on ${base}.`)
        : problem(`"${checkName}" stops no merge. ${requiredChecksSetting([checkName])}`),
    );
}

async function workflows(github: GitHub, base: string, jobs: readonly Installed[]): Promise<Diagnosis[]> {
  const states = await workflowStates(github);
  return [...new Set(jobs.map(({ path }) => path))].map((path) => {
    const state = states.get(path);
    if (state === "active") return ok(`${path} is enabled.`);
    if (!state) return problem(`${path} is not on GitHub. Commit it and push it to ${base}.`);
    const why = state === "disabled_inactivity" ? " after 60 days without activity" : "";
    return problem(`${path} was switched off${why}. Enable it on the Actions tab.`);
  });
}

async function missingLabels(
  github: GitHub,
  jobs: readonly Installed[],
  labels: readonly string[],
): Promise<Diagnosis[]> {
  if (labels.length === 0 || !jobs.some((job) => job.role === "mine" && lacks(job, "issues", "write")))
    return [];
  const existing = new Set((await labelNames(github)).map((name) => name.toLowerCase()));
  const missing = labels.filter((label) => !existing.has(label.toLowerCase()));
  return [missing.length > 0 ? note(labelsCure(missing)) : ok("The bot's labels exist.")];
}

async function blockingBranch(github: GitHub): Promise<Diagnosis[]> {
  const blocker = await branchAbove(github, BRANCH_PREFIX);
  return blocker ? [problem(blockedBy(blocker))] : [];
}

function shardsOnEnterprise({ url }: GitHub, jobs: readonly Installed[]): Diagnosis[] {
  const isSharded = jobs.some(
    ({ role, job }) =>
      role === "mine" && job.steps.some(({ uses }) => uses.startsWith("actions/download-artifact@")),
  );
  return isSharded && !/^(github\.com|.+\.ghe\.com)$/.test(new URL(url).hostname)
    ? [problem(SHARDS_LIMIT)]
    : [];
}
