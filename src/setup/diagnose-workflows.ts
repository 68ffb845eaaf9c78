import { z } from "zod";
import { cronProblem, cronRemarks, zoneProblem } from "./cron.ts";
import { type Diagnosis, note, ok, problem } from "./diagnosis.ts";
import {
  assistantJobs,
  type Installation,
  type Installed,
  ROLES,
  type Role,
  runnerLabels,
  schedulesOf,
} from "./installation.ts";

const TYPES = ["opened", "edited", "reopened", "synchronize", "labeled", "unlabeled", "ready_for_review"];
const DEFAULT_TYPES = ["opened", "synchronize", "reopened"];

const PERMISSIONS: Record<Role, Record<string, "read" | "write">> = {
  mine: { contents: "write", "pull-requests": "write" },
  gate: { contents: "read", "pull-requests": "read" },
  check: { contents: "read" },
  commands: { contents: "write", "pull-requests": "write" },
};

const FOREIGN_RUNNER = /(?<![a-z])(windows|macos|arm(64|v\d+)?|aarch64)(?![a-z])/i;

/** Without these, the bot goes on without what people wrote there. */
const OPTIONAL_READS = ["issues", "discussions"];

/** A sentence that goes on from the file's name, or nothing where all is well. */
type Complaint = string | false | undefined;

export function diagnoseWorkflows({ jobs, unreadable }: Installation): Diagnosis[] {
  const missing = ROLES.filter((role) => !jobs.some((job) => job.role === role));
  return [
    ...unreadable.map(problem),
    ...missing.map((role) => problem(`No workflow ${jobOf(role)}. Run "linter-miner init".`)),
    ...jobs.flatMap(diagnoseJob),
  ];
}

function jobOf(role: Role): string {
  return role === "commands" ? "answers the commands" : `runs the ${role} action`;
}

export function lacks({ workflow, job }: Installed, name: string, level: string): boolean {
  const granted = job.permissions ?? workflow.permissions;
  const given = typeof granted === "string" ? granted.replace("-all", "") : granted?.[name];
  return given !== "write" && given !== level;
}

function diagnoseJob(installed: Installed): Diagnosis[] {
  const { role, path } = installed;
  const about = (complaints: Complaint[]): string[] =>
    complaints.flatMap((one) => (one ? [`${path} ${one}`] : []));
  const problems = about([
    ...commonProblems(installed),
    ...{ mine: miningProblems, gate: verdictProblems, check: verdictProblems, commands: commandProblems }[
      role
    ](installed),
  ]);
  return [
    ...(problems.length > 0 ? problems.map(problem) : [ok(`${path} ${jobOf(role)}.`)]),
    ...about(remarks(installed)).map(note),
  ];
}

function commonProblems(installed: Installed): Complaint[] {
  const { role, job, step } = installed;
  const before = job.steps.slice(0, job.steps.indexOf(step));
  return [
    step.uses.startsWith("OWNER/") &&
      'still says OWNER/REPO@REF. Run "linter-miner init --force --action …".',
    ...Object.entries(PERMISSIONS[role])
      .filter(([name, level]) => lacks(installed, name, level))
      .map(([name, level]) => `lacks the permission "${name}: ${level}". Add it to the job.`),
    role !== "gate" &&
      !before.some(({ uses }) => uses.startsWith("actions/checkout@")) &&
      "has no checkout before the action. Add actions/checkout.",
    role !== "gate" &&
      runnerLabels(installed).some((label) => FOREIGN_RUNNER.test(label)) &&
      "runs where the action has no engine. Use a Linux x64 runner.",
  ];
}

function miningProblems(installed: Installed): Complaint[] {
  const { workflow, job } = installed;
  return [
    ...schedulesOf(installed).map(zoneProblem),
    ...schedulesOf(installed).map(({ cron }) => {
      const why = cronProblem(cron);
      return why && `has the schedule "${cron}", but ${why}. Run "linter-miner init --set-schedule …".`;
    }),
    !("workflow_dispatch" in workflow.on) &&
      'cannot be started by hand. Add the trigger "workflow_dispatch".',
    !workflow.concurrency && !job.concurrency && 'lets two runs mine at once. Add a "concurrency" group.',
    ...assistantProblems(installed),
  ];
}

function assistantProblems(installed: Installed): Complaint[] {
  const { workflow, step } = installed;
  return assistantJobs(installed).flatMap(([id, job]) => {
    // Where a workflow names no permissions, the repository's default may be to write.
    const granted = job.permissions ?? workflow.permissions ?? "write";
    const levels = typeof granted === "string" ? [granted] : Object.values(granted);
    return [
      levels.some((level) => level.startsWith("write")) &&
        `lets the assistant's job "${id}" write. Give it only "read" permissions.`,
      JSON.stringify(job).includes("secrets.LINTER_MINER_TOKEN") &&
        `gives the bot's token to the assistant's job "${id}". Use github.token there.`,
      !step.with.candidates &&
        'never proves what the assistant finds. Give the job that proposes the input "candidates".',
    ];
  });
}

function commandProblems({ workflow, job }: Installed): Complaint[] {
  const { types = ["created"] } =
    z.looseObject({ types: z.array(z.string()).optional() }).safeParse(workflow.on.issue_comment).data ?? {};
  const concurrency = job.concurrency ?? workflow.concurrency;
  return [
    (!("issue_comment" in workflow.on) || !types.includes("created")) &&
      'does not hear new comments. Add the trigger "issue_comment" with the type "created".',
    !concurrency && 'lets two runs answer one command. Add a "concurrency" group.',
    job.steps.some(({ uses, with: inputs }) => uses.startsWith("actions/checkout@") && "ref" in inputs) &&
      'checks out another commit than the default branch\'s, with a token that can write. Remove "ref".',
  ];
}

function verdictProblems({ workflow, job, step }: Installed): Complaint[] {
  const filters = z
    .looseObject({ types: z.array(z.string()).optional() })
    .safeParse(workflow.on.pull_request).data;
  const types = "pull_request" in workflow.on ? (filters?.types ?? DEFAULT_TYPES) : [];
  const unheard = TYPES.filter((type) => !types.includes(type));
  const filter = ["paths", "paths-ignore"].find((key) => filters?.[key]);
  return [
    unheard.length > 0 && `misses the pull_request types ${unheard.join(", ")}. Add them.`,
    !("merge_group" in workflow.on) && 'would stall a merge queue. Add the trigger "merge_group".',
    "pull_request_target" in workflow.on &&
      'gives forks a token that can write. Remove "pull_request_target".',
    filter && `does not report on every pull request. Remove "${filter}".`,
    ("if" in job || "if" in step || "needs" in job) &&
      'can be skipped, which counts as passed. Remove "if" and "needs".',
    Boolean(step["continue-on-error"]) && 'passes whatever the verdict. Remove "continue-on-error".',
    Boolean(workflow.concurrency ?? job.concurrency) &&
      'can cancel a run that must report. Remove "concurrency".',
  ];
}

function remarks(installed: Installed): Complaint[] {
  const { role, job } = installed;
  const crons = role === "mine" ? schedulesOf(installed).map(({ cron }) => cron) : [];
  const unpinned = job.steps.map(({ uses }) => uses).filter((uses) => /@(?![0-9a-f]{40}$)/.test(uses));
  return [
    role === "mine" && crons.length === 0 && "has no schedule, and runs only by hand.",
    ...crons.flatMap((cron) =>
      cronProblem(cron) ? [] : cronRemarks(cron).map((text) => `runs at "${cron}". ${text}`),
    ),
    ...OPTIONAL_READS.filter((name) => role === "mine" && lacks(installed, name, "read")).map(
      (name) => `cannot learn from ${name}. Add the permission "${name}: read".`,
    ),
    !job["timeout-minutes"] && 'has no time limit. Add "timeout-minutes".',
    unpinned.length > 0 && `uses ${unpinned.join(" and ")}, which can move. A commit's SHA cannot.`,
  ];
}
