import type { Snapshot } from "../evidence/snapshot.ts";
import { groupBy } from "../group.ts";
import { type Commit, dateOf } from "../history/commit.ts";
import { independent, saysBug } from "../history/occasions.ts";
import type { Candidate } from "../rule/candidate.ts";
import { inLanes } from "./lanes.ts";
import { type Mended, type Outcome, outcomeOf } from "./outcome.ts";
import type { Fix, Moment, Proof } from "./proof.ts";
import { type Episode, episodesFor } from "./relevant.ts";
import type { Searcher } from "./searcher.ts";

export interface Replay
  extends Pick<Proof, "fixes" | "misses" | "backtest" | "timeline" | "authors" | "replay"> {
  /** Every site that was fixed, with the file as it was. */
  mended: (Mended & { path: string; blob: string })[];
  /** How many of the fixing commits are independent of each other. */
  occasions: number;
}

type Replayed = Episode & { outcome: Outcome };

/** Runs the rule on the files before and after each change that may concern it. `needsFix`: it falls without one. */
export async function replay(
  candidate: Candidate,
  searcher: Searcher,
  snapshot: Snapshot,
  needsFix: boolean,
): Promise<Replay> {
  const { episodes, relevant } = episodesFor(candidate, searcher, snapshot);
  // Most candidates that fail do so here, and the changes that may be fixes are enough to tell.
  const first = needsFix
    ? await replayOf(
        episodes.filter(({ mayFix }) => mayFix),
        relevant,
        candidate,
        searcher,
        snapshot,
      )
    : undefined;
  return first?.fixes.length === 0 ? first : replayOf(episodes, relevant, candidate, searcher, snapshot);
}

async function replayOf(
  episodes: readonly Episode[],
  relevant: number,
  candidate: Candidate,
  searcher: Searcher,
  snapshot: Snapshot,
): Promise<Replay> {
  const outcomes = await inLanes(episodes, ({ change }) =>
    snapshot.memo.recall([searcher.digest, change.path, change.before, change.after], () =>
      outcomeOf(change, searcher, snapshot),
    ),
  );
  const replayed = episodes.flatMap((episode, index): Replayed[] => {
    const outcome = outcomes[index];
    return outcome ? [{ ...episode, outcome }] : [];
  });
  const mended = replayed.flatMap(({ change, outcome }) =>
    outcome.fixed.map((site) => ({
      ...site,
      path: change.oldPath ?? change.path,
      blob: change.before ?? "",
    })),
  );
  const byCommit = [...groupBy(replayed, ({ commit }) => commit.id).values()];
  const timeline = timelineOf(byCommit, new Set(mended.flatMap(({ into }) => into || [])));
  const fixing = byCommit.flatMap(
    (own) =>
      own.find(({ outcome, isCited }) => isCited && outcome.fixed.length > 0) ??
      own.find(({ outcome }) => outcome.fixed.length > 0) ??
      [],
  );
  const count = (kind: Moment["kind"]): number => timeline.filter((moment) => moment.kind === kind).length;
  const missed = replayed.filter(({ isCited, outcome }) => isCited && outcome.fixed.length === 0);
  return {
    fixes: fixing.toSorted((a, b) => telling(b) - telling(a) || b.order - a.order).flatMap(fixOf),
    misses: missed.flatMap(
      ({ commit, change }) =>
        candidate.citedFixes?.find(
          (fix) => fix.commit === commit.id && fix.path === (change.oldPath ?? change.path),
        ) ?? [],
    ),
    backtest: { fixed: mended.length, cameBack: count("came-back"), reversed: count("reversed") },
    timeline,
    authors: new Set(fixing.map(({ commit }) => commit.author)).size,
    replay: { replayed: replayed.length, relevant },
    mended,
    occasions: independent(fixing.map(({ commit }) => commit)).length,
  };
}

function timelineOf(byCommit: readonly Replayed[][], cures: ReadonlySet<string>): Moment[] {
  let wasFixed = false;
  return byCommit.flatMap((own) => {
    const commit = own[0]?.commit;
    if (!commit) return [];
    const made = own.flatMap(({ outcome }) => outcome.made);
    const [fixed, deleted] = [
      own.flatMap(({ outcome }) => outcome.fixed).length,
      own.reduce((sum, { outcome }) => sum + outcome.deleted, 0),
    ];
    const undone = wasFixed
      ? made.filter(({ from, isUndoing }) => isUndoing || isRevert(commit) || (from && cures.has(from)))
          .length
      : 0;
    // What leaves one file and enters another has only moved.
    const fresh = made.length - undone - deleted;
    const counts: [Moment["kind"], number][] = [
      ["fixed", fixed],
      ["reversed", undone],
      [wasFixed ? "came-back" : "made", fresh],
      ["deleted", -fresh],
    ];
    wasFixed ||= fixed > 0;
    return counts.flatMap(([kind, sites]) =>
      sites > 0 ? { commit: commit.id, date: dateOf(commit.time), kind, sites } : [],
    );
  });
}

const isRevert = ({ subject }: Commit): boolean => /^revert\b/i.test(subject);

/** A small commit that says what broke shows the mistake best. */
function telling({ commit, isCited, outcome }: Replayed): number {
  const lines = commit.changes.reduce(
    (sum, { runs }) => sum + runs.reduce((own, run) => own + run[1] + run[3], 0),
    0,
  );
  const isShort = outcome.fixed.some(({ before, after }) => `${before}\n${after}`.split("\n").length <= 4);
  return (
    2 * Number(isCited) +
    Number(isShort) +
    Number(saysBug(commit)) +
    Number(lines <= 10) +
    Number(lines <= 60)
  );
}

function fixOf({ commit, change, outcome }: Replayed): Fix[] {
  const [site] = outcome.fixed.toSorted(
    (a, b) => a.before.length + a.after.length - b.before.length - b.after.length,
  );
  if (!site) return [];
  const { line, before, after } = site;
  return [
    {
      commit: commit.id,
      path: change.oldPath ?? change.path,
      line,
      date: dateOf(commit.time),
      subject: commit.subject,
      before,
      after,
    },
  ];
}
