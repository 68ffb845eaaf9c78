import { Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { spreadCron } from "./cron.ts";
import {
  assistantJobs,
  ROLES,
  readInstallation,
  rescheduled,
  schedulesOf,
  WORKFLOWS_FOLDER,
} from "./installation.ts";
import { withSchedule } from "./schedule.ts";
import { templates } from "./templates.ts";

export interface InstallOptions {
  /** Where the actions are published, as `OWNER/REPO@REF`. */
  action: string;
  cron?: string;
  /** How many runners read the history. By default, as many as are installed, or one. */
  shards?: number;
  /** The coding assistant that looks for rules. By default, the workflow keeps one if it has one. */
  assistant?: "claude" | "none";
  force: boolean;
  /** Spreads the default schedule: the same for one repository, and different between repositories. */
  seed: string;
}

export interface PlannedFile {
  path: string;
  content: string;
  /** `kept`: another file is there, and stays. */
  change: "created" | "replaced" | "unchanged" | "kept";
}

const ACTION = /^([A-Za-z0-9][\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/;
const SHARD_LIST = /(?<=^ +shard: \[)[\d, ]+(?=\])/m;

export async function planInstall(tree: Tree, options: InstallOptions): Promise<PlannedFile[]> {
  const [, repository, ref] = ACTION.exec(options.action) ?? [];
  if (!repository || !ref) {
    throw new Failure(
      `"${options.action}" names no action. Give --action as OWNER/REPO@REF, best with a commit's SHA as REF.`,
    );
  }
  const { jobs } = await readInstallation(tree);
  const mining = jobs.find(({ role }) => role === "mine");
  const usual = mining ? schedulesOf(mining) : [{ cron: spreadCron(options.seed) }];
  const schedules = options.cron === undefined ? usual : [rescheduled(mining, options.cron)];
  const shards = options.shards ?? SHARD_LIST.exec(mining?.text ?? "")?.[0].split(",").length ?? 1;
  const hasAssistant = options.assistant
    ? options.assistant !== "none"
    : mining !== undefined && assistantJobs(mining).length > 0;
  if (hasAssistant && shards > 1)
    throw new Failure(
      "The workflow can have shards or an assistant, but not both. Give --shards 1 or --assistant none.",
    );

  const planned: PlannedFile[] = [];
  for (const role of ROLES) {
    const path = `${WORKFLOWS_FOLDER}/linter-miner-${role}.yml`;
    const template =
      role === "mine"
        ? withSchedule(hasAssistant ? templates.assisted : miningTemplate(shards), path, schedules)
        : templates[role];
    const content = template.replace(/OWNER\/REPO(\/\w+)?@REF/g, `${repository}$1@${ref}`);
    // A second copy would report twice, and a workflow under another name may hold the team's other jobs.
    const elsewhere = jobs.find((job) => job.role === role && job.path !== path);
    const old = (await readText(tree, path))?.replaceAll("\r\n", "\n");
    if (old === undefined)
      planned.push({ path: elsewhere?.path ?? path, content, change: elsewhere ? "kept" : "created" });
    else
      planned.push({
        path,
        content,
        change: old === content ? "unchanged" : options.force ? "replaced" : "kept",
      });
  }
  return planned;
}

function miningTemplate(shards: number): string {
  if (shards === 1) return templates.mine;
  return templates.sharded.replace(
    SHARD_LIST,
    Array.from({ length: shards }, (_, index) => index + 1).join(", "),
  );
}

/** The actions of this very package, where its manifest says that they are on GitHub. */
export function publishedAction(manifest: {
  version: string;
  repository?: string | { url: string };
}): string | undefined {
  const { version, repository = "" } = manifest;
  const address = typeof repository === "string" ? repository : repository.url;
  const name = /(?:^|^github:|github\.com[:/])([\w-]+\/[\w.-]+?)(?:\.git)?$/.exec(address)?.[1];
  return name && `${name}@v${version.split(".")[0]}`;
}
