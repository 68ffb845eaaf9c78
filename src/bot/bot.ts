import { Failure } from "../failure.ts";
import { attemptAsync } from "../gate/attempt.ts";
import type { GitHub } from "../github/client.ts";
import type { Pull } from "../github/pulls.ts";
import type { Log } from "../log.ts";
import type { Miner } from "../mine/miner.ts";
import { applyOpening, applyRefresh } from "./apply.ts";
import type { Checkout } from "./checkout.ts";
import { makePlan, type Plan } from "./plan.ts";
import { planRefresh } from "./plan-pending.ts";
import { intentOf, type Note, type Opening } from "./step.ts";

export interface BotOptions {
  log: Log;
  dryRun?: boolean;
  /** How many proposals to mine even when there is no room to open one. */
  shown?: number;
  /** Looks after the installed rules. It goes first, since a noisy rule matters more than a new one. */
  upkeep?(github: GitHub): Promise<Note[]>;
}

export interface Outcome extends Plan {
  opened: Pull[];
}

/** One run of the bot: it refreshes the pending proposals, and opens the next where there is room. */
export async function runBot(
  github: GitHub,
  checkout: Checkout,
  miner: Miner,
  { log, dryRun = false, shown = 0, upkeep }: BotOptions,
): Promise<Outcome> {
  const kept = upkeep ? await attemptAsync(() => upkeep(github)) : [];
  const done =
    kept instanceof Failure ? [{ text: `The upkeep was not finished. ${kept.message}` }] : [...kept];
  if (kept instanceof Failure) log.warn(`The upkeep is left for the next run. ${kept.message}`);
  const plan = await makePlan(github, checkout, miner, { shown, dryRun });
  const opened: Pull[] = [];
  for (const step of plan.steps) {
    if (dryRun) done.push(intentOf(step));
    else if (step.kind === "refresh") done.push(await applyRefresh(github, step, log));
    else {
      const { note, pull } = await applyOpening(github, step, log);
      done.push(note);
      if (pull) opened.push(pull);
      if (pull && checkout.config.adr.numbering === "pull-request")
        await renumber(github, checkout, step, pull, log);
    }
  }
  return { ...plan, notes: [...done, ...plan.notes], opened };
}

/** A pull request has its number only once it is open. */
async function renumber(
  github: GitHub,
  checkout: Checkout,
  step: Opening,
  pull: Pull,
  log: Log,
): Promise<void> {
  const { proposal } = step;
  if (!proposal) return;
  const survey = { base: step.pull.base, isBehind: false };
  const planned = await planRefresh(
    { github, checkout, survey, reprove: async () => proposal },
    proposal.id,
    pull,
    [],
  );
  if (planned.step) await applyRefresh(github, planned.step, log);
}
