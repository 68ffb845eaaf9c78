import { groupBy } from "../../group.ts";
import { type PlacedEdit, SMALL_COMMIT, YEAR } from "../../history/commit.ts";
import { mayMend } from "../../history/intent.ts";
import { incidentMerit } from "../../learn/incident.ts";
import { ladderOf, type Rung } from "../../learn/ladder.ts";
import { familiesOf, type Mistake, mistakesIn } from "../../learn/mistakes.ts";
import type { SiteIndex } from "../../learn/sites.ts";

/** How many of the latest fixes are read as incidents, if they are at most a year old. */
const MOST_FIXES = 25;

/** For each of the latest small fixes, the mistakes that it may have been made for. The newest come first. */
export function latestFixesIn(edits: readonly PlacedEdit[], today: number): Mistake[][] {
  const recent = edits.filter(
    ({ commit }) => today - commit.time < YEAR && commit.size <= SMALL_COMMIT / 2 && mayMend(commit),
  );
  return [...groupBy(recent, ({ commit }) => commit).values()]
    .slice(-MOST_FIXES)
    .reverse()
    .map((own) => {
      const single = mistakesIn(own);
      return [...single, ...familiesOf(single)];
    });
}

/** The rung that `new --from-commit` would show first for one fix, if the same code still stands elsewhere. */
export function siblingsOf(readings: readonly Mistake[], index: SiteIndex): Rung | undefined {
  const rungs = readings.flatMap((mistake) => ladderOf(mistake, index, { most: 1, isIncident: true }));
  const [best] = rungs.sort((a, b) => incidentMerit(b) - incidentMerit(a));
  return best && best.hits.length > 0 ? best : undefined;
}
