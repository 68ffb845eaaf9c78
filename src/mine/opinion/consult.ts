import { wasSecurityFix } from "../../evidence/security.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { openBudget, spendOf } from "../../model/budget.ts";
import type { ModelChoice } from "../../model/choice.ts";
import { formatRule } from "../../rule/write.ts";
import { runBudget } from "../../sources/agent/run-budget.ts";
import { plural } from "../../words.ts";
import type { Ranked, Selection } from "../select.ts";
import { askOpinion } from "./ask.ts";
import { type Opinion, opinionText } from "./opinion.ts";

export interface Consulted extends Selection {
  chosen: (Ranked & { opinion?: Opinion })[];
  notes?: string[];
}

/** Selects `max` proposals with `select`, and has the model read those that the bot would open. */
export type Consult = (select: (max: number) => Promise<Selection>, max: number) => Promise<Consulted>;

/** The agent goes first, and may leave nothing. */
const LEAST_SHARE_OF_TOKENS = 0.2;
/** Those that take the vetoed ones' places must still be proved. */
const SHARE_OF_TIME = 0.5;

/** The second opinion of one run, which asks about no rule twice. With `pick`, it asks only about that proposal. */
export function openConsult(
  model: ModelChoice,
  snapshot: Snapshot,
  deadline: number,
  pick?: string,
): Consult {
  const { agent } = snapshot.config;
  const shared = runBudget(snapshot, deadline);
  const left = agent.maxTokens - shared.read - shared.written;
  const budget = openBudget(
    { ...agent, maxTokens: Math.max(left, agent.maxTokens * LEAST_SHARE_OF_TOKENS) },
    Date.now() + (deadline - Date.now()) * SHARE_OF_TIME,
  );
  budget.hasFailed = shared.hasFailed;
  const asked = new Map<string, ReturnType<typeof askOpinion>>();
  // A proposal whose id is taken is shown with a number after it.
  const isWanted = ({ candidate: { rule }, recommended }: Ranked): boolean =>
    pick === undefined ? recommended : [pick, pick.replace(/-\d+$/, "")].includes(rule.id);

  const readThrough = async ({ chosen }: Selection, max: number): Promise<Reading> => {
    const reading: Reading = { standing: [], vetoed: [], surplus: [], failures: [] };
    for (const next of chosen) {
      if (pick === undefined && reading.vetoed.length > 0 && reading.standing.length >= max)
        reading.surplus.push(next);
      else if (!isWanted(next)) reading.standing.push(next);
      else {
        const key = formatRule(next.candidate.rule);
        const answer = asked.get(key) ?? askOpinion(model, next, snapshot, budget);
        asked.set(key, answer);
        const result = await answer;
        if ("failure" in result) {
          reading.failures.push(result.failure);
          reading.standing.push(next);
        } else if (result.opinion.verdict === "veto" && !next.candidate.isAskedFor)
          reading.vetoed.push({ ...next, ...result, recommended: false });
        else reading.standing.push({ ...next, ...result });
      }
    }
    return reading;
  };

  return async (select, max) => {
    for (let count = max; ; ) {
      const selection = await select(count);
      // Such a run opens nothing, so it is worth no tokens.
      if (count === max && (selection.isCutShort || snapshot.history.unread > 0)) return selection;
      const reading = await readThrough(selection, max);
      const hasMore = selection.chosen.length >= count && !selection.isCutShort;
      if (pick === undefined && hasMore && reading.standing.length < max && reading.vetoed.length > 0) {
        count = max + 2 * reading.vetoed.length;
        continue;
      }
      shared.hasFailed ||= budget.hasFailed;
      const { notes, ...rest } = await outcomeOf(
        selection,
        reading,
        pick === undefined ? max : Infinity,
        snapshot,
      );
      const { failures } = reading;
      const causes = [...new Set(failures)].join(" ");
      if (failures.length > 0)
        notes.push(
          `${model.name} gave no second opinion on ${plural(failures.length, "proposal")}. ${causes}`,
        );
      if (budget.steps > 0) notes.push(`On second opinions, the model spent ${spendOf(budget)}.`);
      return { ...rest, notes };
    }
  };
}

interface Reading {
  standing: Consulted["chosen"];
  vetoed: (Ranked & { opinion: Opinion })[];
  /** Selected in case of more vetoes, and not needed. */
  surplus: Ranked[];
  failures: string[];
}

/** The vetoed ones come last. Those for which `max` leaves no room are among the rejected. */
async function outcomeOf(
  selection: Selection,
  { standing, vetoed, surplus }: Reading,
  max: number,
  snapshot: Snapshot,
): Promise<Required<Consulted>> {
  const chosen = [...standing, ...vetoed.slice(0, Math.max(0, max - standing.length))];
  const [notes, rejected]: [string[], Selection["rejected"]] = [[], []];
  for (const one of vetoed) {
    const { candidate, proof, opinion, rank } = one;
    // Notes and rejections are shown in public, where a security bug that still stands must not be.
    if (proof.hits.length > 0 && (await wasSecurityFix(candidate, proof.fixes, snapshot))) continue;
    const [{ id }, reason] = [candidate.rule, opinionText(opinion)];
    notes.push(`\`${id}\` is not recommended. ${reason}`);
    if (!chosen.includes(one)) rejected.push({ id, reason, facts: rank.explain() });
  }
  const waiting = surplus.map(({ candidate: { rule } }) => ({
    id: rule.id,
    reason: `It holds, but ranks below the first ${max}.`,
  }));
  return {
    ...selection,
    chosen,
    rejected: [...rejected, ...selection.rejected],
    waiting: [...waiting, ...selection.waiting],
    notes,
  };
}
