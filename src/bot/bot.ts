import { attemptAsync, Failure } from "../failure.ts";
import type { Pull } from "../github/pulls.ts";
import type { Mined, Miner } from "../mine/miner.ts";
import { knownOf, type Proposal } from "../mine/proposal.ts";
import { branchOf, idOfBranch, UPKEEP_PREFIX } from "./branch.ts";
import { proposedRules } from "./known.ts";
import { wantedPending, wantedProposal } from "./proposal.ts";
import { reconcile } from "./reconcile.ts";
import { adrPathsOf, idOfProposal, type Survey, undecided } from "./survey.ts";
import { type Note, type Run, roomIn, type Wanted } from "./wanted.ts";

export interface BotOptions {
  /** How many proposals to mine for a person to read, even when there is no room to open one. */
  shown?: number;
  /** The one proposal to open, recommended or not. */
  pick?: string;
  /** Looks after the installed rules. It goes first, since a noisy rule matters more than a new one. */
  upkeep?(run: Run): Promise<Note[]>;
}

export interface Outcome {
  notes: Note[];
  /** Absent where there was no room for a proposal, and nobody asked to see one. */
  mined?: Mined;
  opened: Pull[];
}

/** One run of the bot: it refreshes the pending proposals, and opens the next where there is room. */
export async function runBot(
  run: Run,
  miner: Miner,
  { shown = 0, pick, upkeep }: BotOptions,
): Promise<Outcome> {
  const { survey, checkout } = run;
  if (!survey.isPushed && !run.dryRun) {
    throw new Failure(
      `The commit ${checkout.tree.commit.slice(0, 7)} is not on the branch "${survey.base}" at GitHub, so a proposal ` +
        `would carry other changes. Run this on "${survey.base}" as it is pushed, or make it a dry run.`,
    );
  }
  const kept = upkeep ? await attemptAsync(() => upkeep(run)) : [];
  if (kept instanceof Failure) run.log.warn(`The upkeep is left for the next run. ${kept.message}`);
  const notes = kept instanceof Failure ? [{ text: `The upkeep was not finished. ${kept.message}` }] : kept;
  const outcome: Outcome = { notes, opened: [] };
  const ensure = async (id: string, wanted: Wanted, reprove = miner.reprove): Promise<void> => {
    const { note, opened } = await reconcile(run, wanted);
    notes.push(note);
    if (!opened) return;
    outcome.opened.push(opened);
    // A pull request has its number only once it is open.
    if (checkout.config.adr.numbering === "pull-request") {
      await reconcile(run, await wantedPending(run, id, wanted.branch, reprove));
    }
  };

  const pending = undecided(survey).flatMap((pull) => {
    const id = idOfProposal(pull);
    return id ? { id, branch: pull.branch } : [];
  });
  const stranded = strandedIn(survey).filter(({ id }) => id === (pick ?? id));
  if (pending.length + stranded.length > 0 && (await miner.hasReadAll?.()) === false) {
    notes.push({ text: UNREAD });
    return outcome;
  }
  for (const { id, branch } of pending) await ensure(id, await wantedPending(run, id, branch, miner.reprove));
  for (const { id, branch } of stranded) {
    if (roomIn(run) === 0 || survey.pulls.some((pull) => idOfProposal(pull) === id)) continue;
    await ensure(id, await wantedPending(run, id, branch, miner.reprove));
  }

  const room = roomIn(run);
  const { maxPending } = checkout.config.bot;
  if (room === 0)
    notes.push({ text: `No other proposal is opened: \`bot.maxPending\` allows ${maxPending} at a time.` });
  if (room + shown === 0) return outcome;
  const mined = await mineUnclaimed(run, miner, Math.max(room, shown));
  const chosen = mined.proposals.filter(({ id, recommended }) => (pick ? id === pick : recommended));
  for (const proposal of mined.partial ? [] : chosen.slice(0, room)) {
    await ensure(proposal.id, wantedProposal(run, proposal, mined.notes), async () => proposal);
  }
  notes.push(...notesOn(mined));
  if (chosen.length === 0 && mined.proposals.length > 0) notes.push({ text: UNRECOMMENDED });
  return { ...outcome, mined };
}

const UNREAD =
  "The time ran out before the history was read, so nothing is opened or refreshed. The next run goes on from here.";
const UNRECOMMENDED =
  "No proposal is strong enough to recommend, so none is opened. `linter-miner mine --open-pr --pick ID` opens one anyway.";

export function notesOn({ summary, partial, notes = [] }: Mined): Note[] {
  const cutShort = "The run was cut short, so it opens nothing. The next one goes on from here.";
  return [summary, ...(partial ? [cutShort] : []), ...notes].map((text) => ({ text }));
}

/** Branches of proposals that have no pull request, because a run was stopped or refused. */
function strandedIn({ branches, pulls }: Survey): { id: string; branch: string }[] {
  const used = new Set(pulls.map(({ branch }) => branch));
  return [...branches.keys()].flatMap((branch) => {
    const id = idOfBranch(branch);
    return id && !used.has(branch) && !branch.startsWith(UPKEEP_PREFIX) ? { id, branch } : [];
  });
}

/** The miner tells rules apart by their fixtures. One whose id or branch is in use must give way as well. */
async function mineUnclaimed(run: Run, miner: Miner, max: number): Promise<Mined> {
  const proposed = await proposedRules(run);
  const takenAdrPaths = adrPathsOf(undecided(run.survey));
  const isClaimed = (proposal: Proposal): boolean =>
    proposed.some(({ id }) => id === proposal.id) || run.survey.branches.has(branchOf(proposal));
  const known = [...proposed];
  for (;;) {
    const mined = await miner.mine({ max, known: [...known], takenAdrPaths });
    const claimed = mined.proposals.filter(isClaimed);
    const unheard = claimed.filter(({ files }) => !known.some(({ rule }) => rule === files.rule.content));
    if (unheard.length === 0 || mined.partial) {
      return { ...mined, proposals: mined.proposals.filter((proposal) => !isClaimed(proposal)) };
    }
    known.push(...unheard.map((proposal) => knownOf(proposal, "pending")));
  }
}
