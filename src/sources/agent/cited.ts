import { focusOf } from "../../evidence/focus.ts";
import { outcomesOf } from "../../evidence/replay.ts";
import { Searcher } from "../../evidence/searcher.ts";
import type { Snapshot } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import type { Candidate, CitedFix } from "../../rule/candidate.ts";
import { ancestorNamed } from "./history.ts";

/** The sites that a commit fixed, as the rule sees them. If it sees none, the commit's first change is cited, and missed. */
export async function sitesFixedBy(
  id: string,
  candidate: Candidate,
  snapshot: Snapshot,
): Promise<CitedFix[]> {
  const full = await ancestorNamed(snapshot, id);
  const commit = snapshot.history.commits.find((each) => each.id === full);
  const [first] = commit?.changes ?? [];
  if (!commit || !first)
    throw new Failure(`${id} is a merge, or changes no production code. Name the commit that made the fix.`);
  const searcher = new Searcher(candidate.rule, focusOf(candidate));
  const episodes = commit.changes
    .filter(({ path }) => searcher.covers(path))
    .map((change) => ({ commit, change, isCited: true }));
  const fixed = (await outcomesOf(candidate, searcher, episodes, snapshot)).flatMap(({ change, outcome }) =>
    outcome.fixed.map(({ line }) => ({ commit: full, path: change.oldPath ?? change.path, line })),
  );
  const { path, oldPath, runs } = episodes[0]?.change ?? first;
  return fixed.length > 0 ? fixed : [{ commit: full, path: oldPath ?? path, line: runs[0]?.[0] ?? 1 }];
}
