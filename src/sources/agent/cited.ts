import { focusOf } from "../../evidence/focus.ts";
import { outcomesOf, type Replayed } from "../../evidence/replay.ts";
import { Searcher } from "../../evidence/searcher.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import type { Commit } from "../../history/commit.ts";
import type { Candidate, CitedFix } from "../../rule/candidate.ts";
import { ancestorNamed } from "./history.ts";

/** What one commit did to a rule's findings. */
export async function changesOf(
  id: string,
  candidate: Candidate,
  snapshot: Snapshot,
): Promise<{ commit: Commit; replayed: Replayed[] }> {
  const full = await ancestorNamed(snapshot, id);
  const commit = snapshot.history.commits.find((each) => each.id === full);
  if (!commit?.changes.length)
    throw new Failure(`${id} is a merge, or changes no production code. Name the commit that made the fix.`);
  const searcher = new Searcher(candidate.rule, focusOf(candidate));
  const episodes = commit.changes
    .filter(({ path }) => searcher.covers(path))
    .map((change) => ({ commit, change, isCited: true }));
  return { commit, replayed: await outcomesOf(candidate, searcher, episodes, snapshot) };
}

/** The sites that a commit fixed, as the rule sees them. If it sees none, one of the commit's changes is cited, and missed. */
export async function sitesFixedBy(
  id: string,
  candidate: Candidate,
  snapshot: Snapshot,
): Promise<CitedFix[]> {
  const { commit, replayed } = await changesOf(id, candidate, snapshot);
  const fixed = replayed.flatMap(({ change, outcome }) =>
    outcome.fixed.map(({ line }) => ({ change, line })),
  );
  const nearest = [...replayed.filter(({ outcome }) => outcome.deleted.length > 0), ...replayed].map(
    ({ change }) => change,
  );
  const missed = [...nearest, ...commit.changes]
    .slice(0, 1)
    .map((change) => ({ change, line: change.runs[0]?.[0] ?? 1 }));
  return (fixed.length > 0 ? fixed : missed).map(({ change, line }) => ({
    commit: commit.id,
    path: change.oldPath ?? change.path,
    line,
  }));
}
