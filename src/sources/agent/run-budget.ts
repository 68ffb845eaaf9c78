import type { Snapshot } from "../../evidence/snapshot.ts";
import { type Budget, openBudget } from "../../model/budget.ts";

/** The proofs come after the agent, and a run that is cut short opens nothing. */
const SHARE_OF_TIME = 0.5;

const budgets = new WeakMap<Snapshot, Budget>();

/** The one budget of a run of `mine`, which the agent and the rewording share. */
export function runBudget(snapshot: Snapshot, deadline = Number.POSITIVE_INFINITY): Budget {
  const end = Date.now() + (deadline - Date.now()) * SHARE_OF_TIME;
  const budget = budgets.get(snapshot) ?? openBudget(snapshot.config.agent, end);
  budgets.set(snapshot, budget);
  return budget;
}
