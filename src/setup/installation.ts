import { z } from "zod";
import { attempt, Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { parseYaml, validate } from "../files/yaml.ts";
import { parseCron, type Schedule } from "./cron.ts";

export const WORKFLOWS_FOLDER = ".github/workflows";
export const ROLES = ["mine", "gate", "check", "commands"] as const;
export type Role = (typeof ROLES)[number];

/** Whether its job is a check that a pull request must pass. */
export const givesVerdict = ({ role }: { role: Role }): boolean => role === "gate" || role === "check";

const settings = z.record(z.string(), z.unknown());
const permissions = z.union([z.string(), z.record(z.string(), z.string())]).optional();

const stepSchema = z.looseObject({
  id: z.string().optional(),
  uses: z.string().default(""),
  with: settings.default({}),
});
const jobSchema = z.looseObject({
  name: z.string().optional(),
  permissions,
  steps: z.array(stepSchema).default([]),
});
const triggerNames = z
  .union([z.string().transform((name) => [name]), z.array(z.string())])
  .transform((names) => Object.fromEntries(names.map((name) => [name, null])));
const workflowSchema = z.looseObject({
  on: z.union([triggerNames, settings]),
  permissions,
  jobs: z.record(z.string(), jobSchema),
});

/** A job that runs one of the actions. */
export interface Installed {
  role: Role;
  path: string;
  text: string;
  workflow: z.output<typeof workflowSchema>;
  job: z.output<typeof jobSchema>;
  step: z.output<typeof stepSchema>;
  /** The name of its result on a pull request. */
  checkName: string;
}

export interface Installation {
  jobs: Installed[];
  /** What is wrong with each workflow file that mentions linter-miner and cannot be read. */
  unreadable: string[];
}

/** A step is ours by its id or by the action's name, so the files may be renamed and joined. */
export async function readInstallation(tree: Tree): Promise<Installation> {
  const installation: Installation = { jobs: [], unreadable: [] };
  for (const path of await tree.paths()) {
    if (!path.startsWith(WORKFLOWS_FOLDER) || !/^\/[^/]+\.ya?ml$/.test(path.slice(WORKFLOWS_FOLDER.length)))
      continue;
    const text = (await readText(tree, path)) ?? "";
    if (!text.includes("linter-miner")) continue;
    const jobs = attempt(() => jobsOf(path, text));
    if (jobs instanceof Failure) installation.unreadable.push(jobs.message);
    else installation.jobs.push(...jobs);
  }
  return installation;
}

function jobsOf(path: string, text: string): Installed[] {
  const workflow = validate(workflowSchema, parseYaml(text, path)[0], path);
  return Object.entries(workflow.jobs).flatMap(([id, job]) =>
    job.steps
      .filter((step) => step.id === "linter-miner" || step.uses.includes("linter-miner"))
      .filter((step) => !step.with.shard && !readiesAssistant(step))
      .map((step) => {
        // `OWNER/REPO/gate@REF`, or `./gate` in the actions' own repository.
        const folder = step.uses.replace(/^\.\/|^[^/]+\/[^/@]+\/?|@.*/g, "");
        const role =
          ROLES.find((name) => name === folder) ?? (answersComments(workflow, job) ? "commands" : "mine");
        return { role, path, text, workflow, job, step, checkName: job.name ?? id };
      }),
  );
}

const readiesAssistant = (step: Installed["step"]): boolean => String(step.with.assistant) === "true";

/** The jobs of the same workflow in which a coding assistant runs, by their ids. */
export function assistantJobs({ workflow }: Installed): [id: string, job: Installed["job"]][] {
  return Object.entries(workflow.jobs).filter(([, { steps }]) => steps.some(readiesAssistant));
}

/** One action both mines and answers commands. In a workflow that does both, the job's condition tells which. */
function answersComments({ on }: Installed["workflow"], job: Installed["job"]): boolean {
  const condition = String(job.if ?? "");
  const isForComments = /event\.comment|== *'issue_comment'/.test(condition);
  return isForComments || ("issue_comment" in on && !("schedule" in on || "workflow_dispatch" in on));
}

export function schedulesOf({ workflow }: Installed): Schedule[] {
  const entry = z.object({ cron: z.string(), timezone: z.coerce.string().optional() });
  return z.array(entry).safeParse(workflow.on.schedule).data ?? [];
}

/** The schedule that replaces the installed ones. It keeps their timezone. */
export function rescheduled(mining: Installed | undefined, cron: string): Schedule {
  return {
    cron: parseCron(cron),
    timezone: mining && schedulesOf(mining).find(({ timezone }) => timezone)?.timezone,
  };
}

/** The labels that pick a job's runner. The name of a group says nothing of its machines. */
export function runnerLabels({ job }: Installed): string[] {
  const labels = z.union([z.string().transform((label) => [label]), z.array(z.string())]);
  const runsOn = z.union([labels, z.object({ labels }).transform((runner) => runner.labels)]);
  return runsOn.safeParse(job["runs-on"]).data ?? [];
}
