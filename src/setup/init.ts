import { basename } from "node:path";
import { readConfig } from "../config/config.ts";
import { attemptAsync, Failure } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import { writeFiles } from "../files/write.ts";
import { originOf } from "../git/remote.ts";
import type { Repository } from "../git/repository.ts";
import { workTree } from "../git/trees.ts";
import { coverageOf, describeCoverage } from "./coverage.ts";
import { cronRemarks, nextRuns, parseCron, zoneProblem } from "./cron.ts";
import { labelsCure, OPEN_PULLS_SETTING, requiredChecksSetting, SHARDS_LIMIT } from "./diagnosis.ts";
import { planRulesGate } from "./gate-config.ts";
import { type InstallOptions, planInstall } from "./install.ts";
import { givesVerdict, type Installed, readInstallation, rescheduled, schedulesOf } from "./installation.ts";
import { withSchedule } from "./schedule.ts";

export interface InitOptions extends Omit<InstallOptions, "seed" | "action"> {
  /** Without it, only the config is written. */
  action: string | undefined;
  gate?: "rules";
}

const ASSISTANT_KEY =
  "The assistant needs the secret ANTHROPIC_API_KEY or CLAUDE_CODE_OAUTH_TOKEN. It is paid for in each run that has room for a proposal.";

/** Writes the files, and says what happened and what is left to do. It is complete if no file had to be kept. */
export async function install(
  repository: Repository,
  { action, gate, ...options }: InitOptions,
): Promise<{ lines: string[]; isComplete: boolean }> {
  if (action === undefined && (!gate || options.cron !== undefined || options.shards || options.assistant)) {
    throw new Failure("It is not known where the actions are published. Give --action OWNER/REPO@REF.");
  }
  const seed = (await originOf(repository)) ?? basename(repository.root);
  const before = workTree(repository);
  const planned = [
    ...(action === undefined ? [] : await planInstall(before, { ...options, action, seed })),
    ...(gate ? [await planRulesGate(before, options.force)] : []),
  ];
  writeFiles(
    repository.root,
    planned.filter(({ change }) => change === "created" || change === "replaced"),
  );
  const tree = workTree(repository);
  const { jobs } = await readInstallation(tree);
  const isComplete = planned.every(({ change }) => change !== "kept");
  const cure = options.force
    ? "Edit it by hand."
    : "--force replaces it, and --set-schedule changes only the schedule.";
  const checkNames = jobs.filter(givesVerdict).map(({ checkName }) => checkName);
  const lines = [
    ...planned.map(({ change, path }) => `${change.padEnd(10)} ${path}`),
    ...(isComplete ? [] : [`A file that was kept differs from what init would write. ${cure}`]),
    ...(options.cron === undefined ? [] : cronRemarks(parseCron(options.cron))),
    ...((options.shards ?? 1) > 1 ? [SHARDS_LIMIT] : []),
    ...(options.assistant === "claude" ? [ASSISTANT_KEY] : []),
    "",
    ...(await adviceOnConfig(tree)),
    ...(jobs.length === 0
      ? ["No workflow is installed yet. Give --action OWNER/REPO@REF to install them."]
      : [
          "Commit and push the files. Then switch on two settings of the repository:",
          `  1. ${OPEN_PULLS_SETTING}`,
          `  2. ${requiredChecksSetting(checkNames)}`,
        ]),
    '"linter-miner doctor" checks the result.',
  ];
  return { lines, isComplete };
}

/** A broken config is named, and stops nothing: the workflows are written by now. */
async function adviceOnConfig(tree: Tree): Promise<string[]> {
  const config = await attemptAsync(() => readConfig(tree));
  if (config instanceof Failure) return [config.message];
  return [
    describeCoverage(await coverageOf(tree, config.gate), config.gate),
    ...(config.bot.labels.length > 0 ? [labelsCure(config.bot.labels)] : []),
  ];
}

export async function showSchedule(repository: Repository, now: Date): Promise<string[]> {
  const mining = await miningJob(repository);
  const schedules = schedulesOf(mining);
  if (schedules.length === 0) return [`${mining.path} has no schedule, and runs only by hand.`];
  return schedules.flatMap((schedule) => {
    const [cron, why] = [parseCron(schedule.cron), zoneProblem(schedule)];
    if (why) throw new Failure(`${mining.path} ${why}`);
    const times = nextRuns(schedule, now, 3).map((time) => time.toISOString().slice(0, 16).replace("T", " "));
    const zone = schedule.timezone ? ` in ${schedule.timezone}` : "";
    return [
      `${mining.path} runs at "${cron}"${zone}. Next, in UTC: ${times.join(", ")}.`,
      ...cronRemarks(cron),
    ];
  });
}

/** Without `cron`, the schedule is removed. */
export async function changeSchedule(repository: Repository, cron: string | undefined): Promise<void> {
  const mining = await miningJob(repository);
  const { path, text } = mining;
  const content = withSchedule(text, path, cron === undefined ? [] : [rescheduled(mining, cron)]);
  writeFiles(repository.root, [{ path, content }]);
}

async function miningJob(repository: Repository): Promise<Installed> {
  const { jobs, unreadable } = await readInstallation(workTree(repository));
  const mining = jobs.find(({ role }) => role === "mine");
  if (!mining)
    throw new Failure(unreadable[0] ?? 'No workflow runs the mine action. Run "linter-miner init" first.');
  return mining;
}
