import { applyRefresh } from "../bot/apply.ts";
import { titleOf } from "../bot/body.ts";
import { UPKEEP_PREFIX as BRANCH } from "../bot/branch.ts";
import type { Note } from "../bot/step.ts";
import { Failure } from "../failure.ts";
import {
  advanceBranch,
  type Branch,
  branchesFrom,
  createBranch,
  createCommit,
  type NewCommit,
} from "../github/branches.ts";
import { createPull, editBody, findPull, labelsNeverGiven, type Pull } from "../github/pulls.ts";
import { closePull, deleteBranch } from "../github/withdraw.ts";
import { bodyWith, isDescribed } from "./body.ts";
import { commitOf, isOvertaken, readStanding, SUBJECT } from "./branch.ts";
import { type Chore, choresOf } from "./chores.ts";
import type { Setting } from "./setting.ts";

/** What the upkeep pull request needs. */
interface Plan {
  chores: Chore[];
  open: Pull | undefined;
  /** The branch of a finished pull request. That keeps its commits, so the branch can start afresh. */
  spent: Branch | undefined;
  hasBranch: boolean;
  commit: NewCommit | undefined;
}

const OVERTAKEN = "The upkeep is left for the next run: its files have changed on GitHub during this one.";

/** Keeps the one upkeep pull request in step with the checkout. */
export async function tidy(setting: Setting): Promise<Note[]> {
  const { github, dryRun } = setting;
  const plan = await planTidying(setting);
  if (Array.isArray(plan)) return plan;
  const { chores, open, commit } = plan;
  if (open && chores.length === 0) {
    if (!dryRun) await closePull(github, open.number, bodyWith(open.body, chores));
    const verb = dryRun ? "Would close" : "Closed";
    return [{ text: `${verb} the upkeep pull request: nothing is left to do.`, url: open.url }];
  }
  const pull = dryRun ? open : await applyTidying(setting, plan);
  if (!dryRun && !pull) return [{ text: OVERTAKEN, url: open?.url }];
  if (open && !commit) return [{ text: "The upkeep pull request is pending.", url: open.url }];
  const verb = dryRun ? `Would ${open ? "refresh" : "open"}` : open ? "Refreshed" : "Opened";
  const paths = chores.map(({ path }) => `\`${path}\``).join(", ");
  return [{ text: `${verb} the upkeep pull request, which changes ${paths}.`, url: pull?.url }];
}

/** Only notes, where nothing is to be written. */
async function planTidying(setting: Setting): Promise<Plan | Note[]> {
  const { github, checkout } = setting;
  const chores = await choresOf(setting);
  const last = await findPull(github, BRANCH);
  const open = last?.state === "open" ? last : undefined;
  if (chores.length === 0 && !open) return [];
  if (last?.state === "closed" && isDescribed(last.body, chores)) {
    return [
      { text: "The upkeep pull request was closed, and there is nothing new for another.", url: last.url },
    ];
  }

  const branch = (await branchesFrom(github, BRANCH)).find(({ name }) => name === BRANCH);
  const spent = !open && branch?.head === last?.head ? branch : undefined;
  const isMerged = spent && last?.state === "merged";
  const found = branch && !isMerged ? await readStanding(setting, branch, chores) : undefined;
  const url = open?.url ?? `${github.url}/tree/${BRANCH}`;
  if (found?.state === "later") {
    return [{ text: `\`${BRANCH}\` is newer than this commit, so it is left as it is.`, url }];
  }
  if (found?.state === "edited") {
    const cure = `${open ? "Merge or delete" : "Delete"} it to let the upkeep go on.`;
    return [{ text: `A person has changed \`${BRANCH}\`, so it is left as it is. ${cure}`, url }];
  }

  const standing = spent ? undefined : found;
  const commit = standing?.state === "current" ? undefined : commitOf(checkout.tree.commit, chores, standing);
  // A dry run may start from another branch, whose files are bound to differ.
  const wouldWrite = !setting.dryRun && (commit || !open);
  if (wouldWrite && (await isOvertaken(setting, chores))) return [{ text: OVERTAKEN, url: open?.url }];
  return { chores, open, spent, hasBranch: standing !== undefined, commit };
}

/** Wherever this stops, the next plan starts from there. Nothing where somebody has just pushed to the branch. */
async function applyTidying(setting: Setting, plan: Plan): Promise<Pull | undefined> {
  const { github, checkout, base, log } = setting;
  const { chores, open, spent, hasBranch, commit } = plan;
  if (spent && !(await deleteBranch(github, spent))) return undefined;
  if (commit) {
    const branch = { name: BRANCH, head: await createCommit(github, commit) };
    if (!(await (hasBranch ? advanceBranch : createBranch)(github, branch))) return undefined;
  }
  if (open && !isDescribed(open.body, chores))
    await editBody(github, open.number, (body) => bodyWith(body, chores));
  const wanted = {
    branch: BRANCH,
    base,
    title: titleOf({ title: SUBJECT }),
    body: bodyWith("", chores),
    draft: false,
  };
  const pull = open ?? (await createPull(github, wanted));
  // After a create that failed, the pull request that is found may be an earlier one of this branch.
  if (pull.state !== "open")
    throw new Failure("GitHub did not open the upkeep pull request. Run again later.");
  const labels = await labelsNeverGiven(github, pull, checkout.config.bot.labels);
  if (labels.length > 0) await applyRefresh(github, { kind: "refresh", id: BRANCH, pull, labels }, log);
  return pull;
}
