import { type Budget, openBudget } from "../../model/budget.ts";
import type { Grounds } from "../../prove/grounds.ts";

/** The proofs come after the agent, and a run that is cut short opens nothing. */
const SHARE_OF_TIME = 0.5;

const budgets = new WeakMap<Grounds, Budget>();

/** The one budget of a run of `mine`, which the agent and the rewording share. */
export function runBudget(grounds: Grounds, deadline = Number.POSITIVE_INFINITY): Budget {
  const end = Date.now() + (deadline - Date.now()) * SHARE_OF_TIME;
  const budget = budgets.get(grounds) ?? openBudget(grounds.config.agent, end);
  budgets.set(grounds, budget);
  return budget;
}
