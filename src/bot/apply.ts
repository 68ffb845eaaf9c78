import { advanceBranch, createBranch, createCommit, type NewCommit, textAt } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { isRefusal } from "../github/failure.ts";
import { addLabels, createPull, editBody, findPull, getPull, type Pull } from "../github/pulls.ts";
import type { Log } from "../log.ts";
import { untick, updateBody } from "./body.ts";
import type { Note, Opening, Refreshing } from "./step.ts";

// The writes go in one order: commit, branch, pull request, body, labels. Wherever a run stops,
// the next one can tell from GitHub alone what is left to do.

export async function applyOpening(
  github: GitHub,
  { id, proposal, pull: wanted, labels, isResumed, commit }: Opening,
  log: Log,
): Promise<{ note: Note; pull?: Pull }> {
  const skipped = (why: string, url?: string): { note: Note } => ({
    note: { text: `The proposal \`${id}\` is not opened: ${why}.`, url },
  });
  // Mining takes a while, and GitHub may have moved on.
  const earlier = await findPull(github, wanted.branch);
  if (earlier) return skipped("it already has a pull request", earlier.url);
  if (proposal && (await textAt(github, wanted.base, proposal.files.rule.path)) !== undefined) {
    return skipped("a rule with its id has just been merged");
  }
  if (commit && !(await push(github, wanted.branch, commit, isResumed))) {
    return skipped("somebody else has just pushed to its branch");
  }
  const pull = await createPull(github, wanted);
  await label(github, pull, labels, log);
  return { note: { text: `Opened the proposal \`${id}\`.`, url: pull.url }, pull: { ...pull, labels } };
}

export async function applyRefresh(github: GitHub, step: Refreshing, log: Log): Promise<Note> {
  const text = (await tryRefresh(github, step, log))
    ? `Refreshed the proposal \`${step.id}\`.`
    : `The proposal \`${step.id}\` changed during this run, and is left for the next.`;
  return { text, url: step.pull.url };
}

/** Whether it was applied. It is not where somebody has closed the pull request or pushed to it since the plan. */
export async function tryRefresh(
  github: GitHub,
  { pull, labels, commit, body, unticks }: Refreshing,
  log: Log,
): Promise<boolean> {
  const now = await getPull(github, pull.number);
  if (now.state !== "open" || now.head !== pull.head) return false;
  if (unticks) await editBody(github, pull.number, untick);
  if (commit && !(await push(github, pull.branch, commit, true))) return false;
  // The box may have been ticked again before the commit could be seen.
  if (body) await editBody(github, pull.number, (text) => updateBody(unticks ? untick(text) : text, body));
  await label(github, pull, labels, log);
  return true;
}

async function push(github: GitHub, name: string, commit: NewCommit, exists: boolean): Promise<boolean> {
  const branch = { name, head: await createCommit(github, commit) };
  return exists ? advanceBranch(github, branch) : createBranch(github, branch);
}

/** Nothing depends on labels, so a refusal of them is no failure. */
async function label(github: GitHub, pull: Pull, labels: string[], log: Log): Promise<void> {
  if (labels.length === 0) return;
  try {
    await addLabels(github, pull.number, labels);
  } catch (error) {
    if (!isRefusal(error, 403) && !isRefusal(error, 422)) throw error;
    log.warn(`The labels were not added; the next run tries again. ${error.message}`);
  }
}
