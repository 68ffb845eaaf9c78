import { basename } from "node:path";
import { Failure } from "../failure.ts";
import { writeFiles } from "../files/write.ts";
import type { Repository } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import { originOf } from "../github/remote.ts";
import { cronRemarks, nextRuns, parseCron } from "./cron.ts";
import { OPEN_PULLS_SETTING, requiredChecksSetting } from "./diagnosis.ts";
import { type InstallOptions, planInstall } from "./install.ts";
import { cronsOf, givesVerdict, type Installed, readInstallation } from "./installation.ts";
import { withSchedule } from "./schedule.ts";

/** Writes the workflows, and says what happened and what is left to do. It is complete if no file had to be kept. */
export async function install(
  repository: Repository,
  options: Omit<InstallOptions, "seed">,
): Promise<{ lines: string[]; isComplete: boolean }> {
  const seed = (await originOf(repository)) ?? basename(repository.root);
  const planned = await planInstall(workTree(repository), { ...options, seed });
  writeFiles(
    repository.root,
    planned.filter(({ change }) => change === "created" || change === "replaced"),
  );
  const { jobs } = await readInstallation(workTree(repository));
  const isComplete = planned.every(({ change }) => change !== "kept");
  const cure = options.force
    ? "Edit it by hand."
    : "--force replaces it, and --set-schedule changes only the schedule.";
  const checkNames = jobs.filter(givesVerdict).map(({ checkName }) => checkName);
  const lines = [
    ...planned.map(({ change, path }) => `${change.padEnd(10)} ${path}`),
    ...(isComplete ? [] : [`A file that was kept differs from what init would write. ${cure}`]),
    ...(options.cron === undefined ? [] : cronRemarks(parseCron(options.cron))),
    "",
    "Commit and push the workflows. Then switch on two settings of the repository:",
    `  1. ${OPEN_PULLS_SETTING}`,
    `  2. ${requiredChecksSetting(checkNames)}`,
    '"linter-miner doctor" checks the result.',
  ];
  return { lines, isComplete };
}

export async function showSchedule(repository: Repository, now: Date): Promise<string[]> {
  const mining = await miningJob(repository);
  const crons = cronsOf(mining).map(parseCron);
  if (crons.length === 0) return [`${mining.path} has no schedule, and runs only by hand.`];
  return crons.flatMap((cron) => {
    const times = nextRuns(cron, now, 3).map((time) => time.toISOString().slice(0, 16).replace("T", " "));
    return [`${mining.path} runs at "${cron}". Next, in UTC: ${times.join(", ")}.`, ...cronRemarks(cron)];
  });
}

/** Without `cron`, the schedule is removed. */
export async function changeSchedule(repository: Repository, cron: string | undefined): Promise<void> {
  const crons = cron === undefined ? [] : [parseCron(cron)];
  const { path, text } = await miningJob(repository);
  writeFiles(repository.root, [{ path, content: withSchedule(text, path, crons) }]);
}

async function miningJob(repository: Repository): Promise<Installed> {
  const { jobs, unreadable } = await readInstallation(workTree(repository));
  const mining = jobs.find(({ role }) => role === "mine");
  if (!mining)
    throw new Failure(unreadable[0] ?? 'No workflow runs the mine action. Run "linter-miner init" first.');
  return mining;
}
