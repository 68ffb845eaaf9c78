import type { GitHub } from "../github/client.ts";
import type { Pull } from "../github/pulls.ts";
import type { Log } from "../log.ts";
import { readRules } from "../rule/read.ts";
import { formatRule } from "../rule/write.ts";
import { type Amendment, branchOfAmendment, topicOf, topicOfBranch } from "./amendment.ts";
import { applyOpening, applyRefresh } from "./apply.ts";
import type { Checkout } from "./checkout.ts";
import { planAmendment, planAmendmentRefresh } from "./plan-amendment.ts";
import { intentOf, type Note } from "./step.ts";
import { adrPathsOf, survey } from "./survey.ts";

/**
 * Opens amendments as ordinary proposals: within `bot.maxPending`, with an unticked box, and never again once
 * refused. Give all that hold today, the most pressing first: a pending one that is not among them is told so.
 */
export async function proposeAmendments(
  github: GitHub,
  checkout: Checkout,
  amendments: readonly Amendment[],
  { log, dryRun = false }: { log: Log; dryRun?: boolean },
): Promise<Note[]> {
  const found = await survey(github, checkout.tree.commit, dryRun);
  const setting = { github, checkout, base: found.base };
  const taken = adrPathsOf(found.pending.map(({ pull }) => pull));
  const open = found.amendments.filter(({ state }) => state === "open");
  const notes: Note[] = [];

  const refresh = async (pull: Pull, amendment: Amendment | undefined): Promise<Note[]> => {
    const { step, note, adr } = await planAmendmentRefresh(setting, amendment, pull, taken);
    if (adr) taken.push(adr);
    if (!step) return note ? [note] : [];
    return [dryRun ? intentOf(step) : await applyRefresh(github, step, log)];
  };
  // A re-run of an old job checks out an old commit, and must not take a proposal back to it.
  if (found.isBehind) taken.push(...adrPathsOf(open));
  for (const pull of found.isBehind ? [] : open) {
    const amendment = amendments.find((one) => topicOf(one) === topicOfBranch(pull.branch));
    notes.push(...(await refresh(pull, amendment)));
  }

  const rules = await readRules(checkout.tree);
  const ruleOf = (topic = ""): string | undefined => topic.split("/")[1];
  const busy = new Set(open.map(({ branch }) => ruleOf(topicOfBranch(branch))));
  let room = checkout.config.bot.maxPending - found.pending.length - open.length;
  for (const amendment of amendments) {
    const topic = topicOf(amendment);
    const installed = rules.filter(({ id }) => id === amendment.id).map(formatRule);
    const name = branchOfAmendment(amendment, installed);
    const isDecided = found.amendments.some(
      ({ branch, state }) => branch === name || (state === "closed" && topicOfBranch(branch) === topic),
    );
    if (isDecided || busy.has(ruleOf(topic))) continue;
    if (room <= 0) {
      notes.push({ text: `Waiting until \`bot.maxPending\` leaves room: ${amendment.title}.` });
      continue;
    }
    const stranded = found.branches.find((branch) => branch.name === name);
    const { step, adr } = await planAmendment(setting, amendment, name, stranded, taken);
    if (!step || !adr) continue;
    room--;
    busy.add(ruleOf(topic));
    const { note, pull } = dryRun ? { note: intentOf(step) } : await applyOpening(github, step, log);
    notes.push(note);
    // A pull request has its number only once it is open.
    if (pull && checkout.config.adr.numbering === "pull-request") await refresh(pull, amendment);
    else taken.push(adr);
  }
  return notes;
}
