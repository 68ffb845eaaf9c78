import type { Snapshot } from "../evidence/snapshot.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { Replay } from "./replay.ts";
import type { Hit } from "./searcher.ts";

export function withoutEvidence(
  candidate: Candidate,
  { fixes, misses, timeline, occasions, backtest }: Replay,
  hits: readonly Hit[],
  snapshot: Snapshot,
): string[] {
  const { citedHits = [], citedFixes = [], mentions = [], source } = candidate;
  const invented = citedHits.filter(
    (place) =>
      !hits.some((hit) => hit.path === place.path && hit.line <= place.line && place.line <= hit.endLine),
  );
  if (invented.length > 0)
    return [
      `It does not fire at ${invented
        .slice(0, 5)
        .map(({ path, line }) => `${path}:${line}`)
        .join(", ")}, where it was said to.`,
    ];
  if (citedFixes.length > 0 && fixes.length === 0)
    return ["It fires before none of the fixes that were cited, or still fires after them."];
  const corrections = mentions.filter((mention) => "url" in mention).length;
  const needed =
    snapshot.history.commits.length > 0 &&
    source === "history" &&
    !candidate.isWritten &&
    !candidate.isAskedFor;
  // Where the other commits added the missing statement along with the code that needs it, they still show the habit.
  const isHabit = candidate.nature === "bug" && new Set(citedFixes.map(({ commit }) => commit)).size > 2;
  if (needed && !isHabit && occasions + corrections + Math.min(backtest.cameBack, 1) < 2)
    return ["The replay confirms one fix alone, and the mistake never came back."];
  if (misses.length > 3 * backtest.fixed)
    return [`It misses ${misses.length} of the cited fixes, and catches only ${backtest.fixed}.`];
  const isAskedByPeople = mentions.length > 0 && source !== "agent";
  return hits.length > 0 ||
    fixes.length > 0 ||
    (source !== "catalogue" && timeline.length > 0) ||
    isAskedByPeople
    ? []
    : ["It fires nowhere: not in today's code, and not before any fix."];
}
