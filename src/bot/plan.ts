import type { GitHub } from "../github/client.ts";
import type { Mined, Miner } from "../mine/miner.ts";
import type { Proposal } from "../mine/proposal.ts";
import type { KnownRule } from "../rule/known.ts";
import { invalidFixtures } from "../rule/known.ts";
import { branchOf } from "./branch.ts";
import type { Checkout } from "./checkout.ts";
import { type Planned, planRefresh, planResume } from "./plan-pending.ts";
import { type Note, openingOf, type Step } from "./step.ts";
import { adrPathsOf, type Survey, survey } from "./survey.ts";

/** All that a run would do. Making it reads from GitHub and writes nothing. */
export interface Plan {
  steps: Step[];
  notes: Note[];
  /** Absent where there was no room for a proposal, and nobody asked to see one. */
  mined?: Mined;
}

/** `shown` is how many proposals to mine for a person to read, whether or not there is room to open them. */
export async function makePlan(
  github: GitHub,
  checkout: Checkout,
  miner: Miner,
  { shown, dryRun }: { shown: number; dryRun: boolean },
): Promise<Plan> {
  const found = await survey(github, checkout.tree.commit, dryRun);
  const setting = { github, checkout, survey: found, reprove: miner.reprove };
  const { maxPending } = checkout.config.bot;
  const plan: Plan = { steps: [], notes: [] };
  const takenAdrPaths: string[] = [];
  const add = ({ step, note, adr }: Planned<Step>): void => {
    if (step) plan.steps.push(step);
    if (note) plan.notes.push(note);
    if (adr) takenAdrPaths.push(adr);
  };

  if (found.pending.length + found.stranded.length > 0 && (await miner.hasReadAll?.()) === false) {
    return {
      ...plan,
      notes: [
        {
          text: "The time ran out before the history was read, so nothing is opened or refreshed. The next run goes on from here.",
        },
      ],
    };
  }
  for (const { id, pull } of found.pending) add(await planRefresh(setting, id, pull, takenAdrPaths));
  const amendments = found.amendments.filter(({ state }) => state === "open");
  takenAdrPaths.push(...adrPathsOf(amendments));
  let room = Math.max(0, maxPending - found.pending.length - amendments.length);
  for (const { id, branch } of found.stranded) {
    if (room === 0 || found.known.some((rule) => rule.id === id)) continue;
    const resumed = await planResume(setting, id, branch, takenAdrPaths);
    add(resumed);
    if (!resumed.step?.proposal) continue;
    found.known.push(knownOf(resumed.step.proposal));
    room--;
  }
  if (room === 0) {
    plan.notes.push({
      text: `No other proposal is opened: \`bot.maxPending\` allows ${maxPending} at a time.`,
    });
    if (shown === 0) return plan;
  }

  const mined = await mineUnclaimed(miner, found, Math.max(room, shown), takenAdrPaths);
  plan.notes.push(...notesOn(mined));
  for (const proposal of mined.partial ? [] : mined.proposals.slice(0, room)) {
    add({ step: openingOf(proposal, checkout, found.base, { url: github.url, notes: mined.notes }) });
  }
  return { ...plan, mined };
}

export function notesOn({ summary, partial, notes = [] }: Mined): Note[] {
  const cutShort = "The run was cut short, so it opens nothing. The next one goes on from here.";
  return [summary, ...(partial ? [cutShort] : []), ...notes].map((text) => ({ text }));
}

/** The miner tells rules apart by their fixtures. One whose id or branch is in use must give way as well. */
async function mineUnclaimed(
  miner: Miner,
  found: Survey,
  max: number,
  takenAdrPaths: string[],
): Promise<Mined> {
  const isClaimed = (proposal: Proposal): boolean =>
    found.known.some(({ id }) => id === proposal.id) ||
    found.stranded.some(({ branch }) => branch.name === branchOf(proposal));
  const known = [...found.known];
  for (;;) {
    const mined = await miner.mine({ max, known: [...known], takenAdrPaths });
    const claimed = mined.proposals.filter(isClaimed);
    const unheard = claimed.filter(({ files }) => !known.some(({ rule }) => rule === files.rule.content));
    if (unheard.length === 0 || mined.partial) {
      return { ...mined, proposals: mined.proposals.filter((proposal) => !isClaimed(proposal)) };
    }
    known.push(...unheard.map(knownOf));
  }
}

function knownOf({ id, candidate, files }: Proposal): KnownRule {
  const invalid = invalidFixtures(candidate.rule, candidate.fixtures);
  return { id, state: "pending", invalid, rule: files.rule.content };
}
