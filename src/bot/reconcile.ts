import {
  advanceBranch,
  type Branch,
  createBranch,
  createCommit,
  deleteBranch,
  leadOver,
  type NewCommit,
} from "../github/branches.ts";
import { isRefusal } from "../github/failure.ts";
import {
  addLabels,
  closePull,
  createPull,
  editBody,
  findPull,
  getPull,
  labelsNeverGiven,
  type Pull,
} from "../github/pulls.ts";
import { untick } from "./body.ts";
import { commitFor } from "./commit.ts";
import type { Content, Note, Run, Wanted } from "./wanted.ts";

export interface Reconciled {
  note: Note;
  /** The pull request, where this call opened it. */
  opened?: Pull;
  /** Whether somebody changed it on GitHub meanwhile, so that it was left for another try. */
  isOvertaken?: boolean;
}

/** What has to be written. */
interface Plan {
  wanted: Wanted;
  /** The branch's latest pull request. */
  last: Pull | undefined;
  /** The branch of a finished pull request. That keeps its commits, so the branch can start afresh. */
  spent: Branch | undefined;
  hasBranch: boolean;
  commit: NewCommit | undefined;
}

/**
 * Makes a pull request what it should be. The writes go in one order: commit, branch, pull request, body, labels.
 * Wherever a run stops, the next one can tell from GitHub alone what is left to do.
 */
export async function reconcile(run: Run, wanted: Wanted): Promise<Reconciled> {
  const { github, survey, checkout } = run;
  const { name, branch, content, opening, edit = (body) => body } = wanted;
  const last = await survey.latest(branch);
  const open = last?.state === "open" ? last : undefined;
  const note = (text: string, url = open?.url ?? `${github.url}/tree/${branch}`): Note => {
    const line = [text, wanted.remark].filter(Boolean).join(" ");
    return { text: line.charAt(0).toUpperCase() + line.slice(1), url };
  };
  if (!open && !opening) return { note: note(`${name} is not opened.`) };

  const found = await survey.workOn(branch);
  const spent = !open && found?.head === last?.head ? found : undefined;
  // What people wrote on a merged branch is safe.
  const work = spent && last?.state === "merged" ? undefined : found;
  if (work?.isLater && wanted.answers === undefined) {
    return { note: note(`${name} rests on a later commit than this one, so it is left as it is.`) };
  }
  if (content?.over === "checkout" && (await work?.isEdited(content.files))) {
    const cure = `${open ? "Merge or delete" : "Delete"} the branch to let the bot go on.`;
    return { note: note(`A person has changed \`${branch}\`, so it is left as it is. ${cure}`) };
  }

  const kept = spent ? undefined : work;
  const commit =
    content && !wanted.isClosed ? await commitFor(content, kept, checkout, wanted.answers) : undefined;
  const body = open ? edit(open.body) : (opening?.body ?? "");
  const paths = commit?.files.map(({ path }) => `\`${path}\``).join(", ");
  const what = `${name}${paths ? `, with a commit of ${paths}` : ""}.`;
  const [verb, done] = wanted.isClosed
    ? ["close", "Closed"]
    : open
      ? ["refresh", "Refreshed"]
      : ["open", "Opened"];
  if (open && !commit && !wanted.isClosed && body === open.body) {
    if (!run.dryRun) await label(run, open, await labelsNeverGiven(github, open, checkout.config.bot.labels));
    return { note: note(`${name} is pending.`) };
  }
  if (run.dryRun) {
    // The rest of the run must count it, and keep clear of its ADR's path.
    const unopened = { number: Number.POSITIVE_INFINITY, url: "", labels: [], branch, head: "", isOwn: true };
    survey.record({ ...(open ?? unopened), body, state: wanted.isClosed ? "closed" : "open" });
    return { note: { ...note(`Would ${verb} ${what}`), url: open?.url, body } };
  }

  const plan = { wanted, last, spent, hasBranch: kept !== undefined, commit };
  const pull = open ? await update(run, plan, open) : await create(run, plan);
  if (!pull) {
    const text = `${name} is left for the next run: it or its files changed during this run.`;
    return { note: { ...note(text), url: open?.url }, isOvertaken: true };
  }
  survey.record(pull);
  return { note: note(`${done} ${what}`, pull.url), opened: open ? undefined : pull };
}

async function create(run: Run, plan: Plan): Promise<Pull | undefined> {
  const { github, survey, checkout } = run;
  const { wanted, last, spent, commit } = plan;
  const { branch, opening, content } = wanted;
  // Mining takes a while, and GitHub may have moved on.
  if (!opening || (await findPull(github, branch))?.number !== last?.number) return undefined;
  if (await hasBaseChanged(run, content)) return undefined;
  if (spent && !(await deleteBranch(github, spent))) return undefined;
  if (commit && !(await push(run, plan, commit))) return undefined;
  const pull = await createPull(github, { branch, base: survey.base, ...opening });
  return label(run, pull, checkout.config.bot.labels);
}

async function update(run: Run, plan: Plan, { number, branch }: Pull): Promise<Pull | undefined> {
  const { github, survey, checkout } = run;
  const { commit } = plan;
  const { content, isClosed, edit = (body) => body } = plan.wanted;
  const pull = await getPull(github, number);
  if (pull.state !== "open" || pull.head !== survey.branches.get(branch)) return undefined;
  if (isClosed) {
    await closePull(github, number, edit(pull.body));
    return { ...pull, state: "closed" };
  }
  if (commit && content?.over === "checkout" && (await hasBaseChanged(run, content))) return undefined;
  const unticks = commit && content?.decides;
  if (unticks) await editBody(github, number, untick);
  const head = commit ? await push(run, plan, commit) : pull.head;
  if (!head) return undefined;
  // The box may have been ticked again before the commit could be seen.
  await editBody(github, number, (body) => edit(unticks ? untick(body) : body));
  const labels = await labelsNeverGiven(github, pull, checkout.config.bot.labels);
  return label(run, { ...pull, head, body: edit(pull.body) }, labels);
}

/** Whether the default branch has changed one of the files since the checkout, as a merge during the run does. */
async function hasBaseChanged(
  { github, survey, checkout }: Run,
  content: Content | undefined,
): Promise<boolean> {
  const lead = await leadOver(github, checkout.tree.commit, survey.base);
  return (
    !lead || lead.isCut || lead.files.some(({ path }) => content?.files.some((file) => file.path === path))
  );
}

/** The new head, unless somebody else has just pushed to the branch. */
async function push(
  { github }: Run,
  { wanted, hasBranch }: Plan,
  commit: NewCommit,
): Promise<string | undefined> {
  const branch = { name: wanted.branch, head: await createCommit(github, commit) };
  return (await (hasBranch ? advanceBranch : createBranch)(github, branch)) ? branch.head : undefined;
}

/** Nothing depends on labels, so a refusal of them is no failure. */
async function label({ github, log }: Run, pull: Pull, labels: string[]): Promise<Pull> {
  try {
    if (labels.length > 0) await addLabels(github, pull.number, labels);
  } catch (error) {
    if (!isRefusal(error, 403) && !isRefusal(error, 422)) throw error;
    const cure = error.status === 403 ? NEW_LABELS : "The next run tries again.";
    log.warn(`The labels were not added (${labels.join(", ")}): ${error.reason}. ${cure}`);
  }
  return { ...pull, labels: [...pull.labels, ...labels] };
}

const NEW_LABELS =
  'GitHub may refuse to add a label that does not exist yet. Create it once, or give the token "issues: write".';
