import { focusOf } from "../../evidence/focus.ts";
import { outcomesOf, type Replayed } from "../../evidence/replay.ts";
import { Searcher } from "../../evidence/searcher.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { type Commit, SMALL_COMMIT } from "../../history/commit.ts";
import type { Candidate, CitedFix } from "../../rule/candidate.ts";
import { plural } from "../../words.ts";
import { ancestorNamed } from "./history.ts";

/** What one commit did to a rule's findings. */
async function changesOf(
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

/** Whether the rule catches what a commit fixed, in one file if `path` is given, and if not, why. */
export async function verdictOn(
  id: string,
  candidate: Candidate,
  snapshot: Snapshot,
  path?: string,
): Promise<string> {
  const { commit, replayed } = await changesOf(id, candidate, snapshot);
  const own = replayed.filter(({ change }) => !path || path === (change.oldPath ?? change.path));
  const count = (list: "fixed" | "deleted" | "made"): number =>
    own.flatMap(({ outcome }): unknown[] => outcome[list]).length;
  if (count("fixed") > 0) return `caught, at ${plural(count("fixed"), "site")}.`;
  if (count("deleted") > 0)
    return commit.size <= SMALL_COMMIT
      ? "it fires before and not after, but the commit deleted that code, which does not count as a fix."
      : `it fires before and not after, but in a commit of more than ${SMALL_COMMIT} lines the new code must be like the old to count as a fix. A "fix" in the rule, or a smaller node, may help.`;
  if (count("made") > 0)
    return "it fires on code that this commit wrote. If that code has the bug, the commit brought it in and the rule is worth submitting: cite another commit as its fix. If not, narrow the rule.";
  return "missed. It does not fire before the commit, or still fires after it.";
}
