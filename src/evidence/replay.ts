import { latestMerged } from "../git/commits.ts";
import { groupBy } from "../group.ts";
import { type Commit, dateOf, SMALL_COMMIT } from "../history/commit.ts";
import { isReadWhole } from "../history/commits.ts";
import { isRevert, saysBug } from "../history/intent.ts";
import { inLanes } from "../lanes.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { Backtest, Fix, Forecast, Moment, Replay } from "./evidence.ts";
import { wordOf, wordsTest } from "./focus.ts";
import { type Judge, type Outcome, outcomeOf } from "./outcome.ts";
import { apisOf } from "./possible.ts";
import { type Episode, mayFix, type Reach, relevantEpisodes, withinReach } from "./relevant.ts";
import type { Searcher } from "./searcher.ts";
import type { Snapshot } from "./snapshot.ts";
import { exactTwin } from "./twin.ts";

export type Replayed = Episode & { outcome: Outcome };

const FORECAST_CHANGES = 200;

/** Words that more changes than this have are in most code by chance, so it also counts where they stand. */
const COMMON = 200;

/** Runs the rule on the files before and after each of the changes. */
export async function outcomesOf(
  candidate: Candidate,
  searcher: Searcher,
  episodes: readonly Episode[],
  snapshot: Snapshot,
): Promise<Replayed[]> {
  const twin = exactTwin(candidate);
  const apis = apisOf(candidate);
  const advised = apis.filter(({ role }) => role === "advised").map(wordOf);
  // A namesake's name is in the mistake too, so it says nothing.
  const telling = advised.filter(
    (name) => !apis.some((api) => api.role !== "advised" && wordOf(api) === name),
  );
  const isBan = apis.filter(({ role }) => role === "banned").length <= 1;
  const judge: Omit<Judge, "commit"> = {
    searcher,
    twin,
    advises: telling.length > 0 && isBan ? wordsTest(telling) : undefined,
  };
  const isByHand = !candidate.traits && !twin && candidate.source !== "catalogue";
  const named = new Set(candidate.fixedIn?.map((id) => id.slice(0, 10)));
  const isCommon = episodes.length > COMMON && searcher.focus.mayHold !== undefined;
  const outcomes = await inLanes(episodes, (episode) => {
    const { commit, change, isCited } = episode;
    const isSparing =
      isCommon && !isCited && !named.has(commit.id.slice(0, 10)) && !mayFix(episode, searcher);
    const isVouchedFor =
      isByHand && commit.size <= SMALL_COMMIT && (isCited || named.has(commit.id.slice(0, 10)));
    return snapshot.memo.recall(
      [
        searcher.digest,
        twin?.digest,
        telling,
        change.path,
        change.before,
        change.after,
        isVouchedFor,
        isSparing,
        searcher.isTyped && commit.id,
      ],
      () => outcomeOf(change, { ...judge, isVouchedFor, isSparing, commit: commit.id }, snapshot),
    );
  });
  return episodes.flatMap((episode, index) =>
    [outcomes[index] ?? []].flat().map((outcome) => ({ ...episode, outcome })),
  );
}

/** With `needsFix` nothing but a fix speaks for the rule, so the latest features are replayed only once one is found. */
export async function replay(
  candidate: Candidate,
  searcher: Searcher,
  snapshot: Snapshot,
  reach: Reach,
  needsFix = false,
): Promise<Replay> {
  const { repository, tree, memo } = snapshot;
  const merged = await memo.recall(["merged", tree.commit], () =>
    latestMerged(repository, tree.commit, FORECAST_CHANGES),
  );
  const recent = new Set(merged.flat());
  const relevant = relevantEpisodes(
    candidate,
    searcher,
    snapshot,
    ({ id }, { edits }) => reach === "whole" || edits.length > 0 || recent.has(id),
  );
  const episodes = withinReach(relevant, reach, recent, searcher);
  const first = needsFix ? episodes.filter(({ commit }) => isReadWhole(commit)) : episodes;
  let replayed = await outcomesOf(candidate, searcher, first, snapshot);
  if (needsFix && replayed.some(({ outcome }) => outcome.fixed.length > 0))
    replayed = await outcomesOf(candidate, searcher, episodes, snapshot);
  const byCommit = [...groupBy(replayed, ({ commit }) => commit.id).values()];
  const timeline = timelineOf(byCommit);
  const fixing = byCommit.flatMap(
    (own) =>
      own
        .toSorted((a, b) => Number(b.isCited) - Number(a.isCited))
        .find(({ outcome }) => outcome.fixed.length > 0) ?? [],
  );
  const mended = replayed.flatMap(({ commit, change, outcome }) =>
    outcome.fixed.map((site) => ({
      ...site,
      commit,
      path: change.oldPath ?? change.path,
      blob: change.before ?? "",
    })),
  );
  const count = (kind: Moment["kind"]): number => timeline.filter((moment) => moment.kind === kind).length;
  const backtest: Backtest = {
    fixed: mended.length,
    cameBack: count("came-back"),
    reversed: count("reversed"),
  };
  const missed = replayed.filter(({ isCited, outcome }) => isCited && outcome.fixed.length === 0);
  const fixCommits = new Set(fixing.map(({ commit }) => commit));
  return {
    fixes: fixing
      .toReversed()
      .sort((a, b) => telling(b) - telling(a))
      .flatMap(fixOf),
    misses: missed.flatMap(
      ({ commit, change }) =>
        candidate.citedFixes?.find(
          (fix) => fix.commit === commit.id && fix.path === (change.oldPath ?? change.path),
        ) ?? [],
    ),
    backtest,
    forecast: forecastOf(merged, timeline, replayed),
    timeline,
    authors: new Set(fixing.map(({ commit }) => snapshot.people.get(commit.author))).size,
    replay: { replayed: replayed.length, relevant: relevant.length },
    mended,
    writtenByFixes: replayed.flatMap(({ commit, outcome }) =>
      outcome.made.flatMap(({ fingerprint, isEdited }) =>
        isEdited && (fixCommits.size > 0 ? fixCommits.has(commit) : saysBug(commit)) ? fingerprint : [],
      ),
    ),
  };
}

function timelineOf(byCommit: readonly Replayed[][]): Moment[] {
  let wasFixed = false;
  // Where a rule does not say what conforms, the very code that a fix took out of a file shows an undoing.
  const takenOut = new Set<string>();
  return byCommit.flatMap((own) => {
    const commit = own[0]?.commit;
    if (!commit) return [];
    const made = own.flatMap(({ change, outcome }) =>
      outcome.made.map(({ fingerprint, isUndoing, isEdited }) => ({
        isUndoing: isUndoing || (isEdited && takenOut.has(`${change.path} ${fingerprint}`)),
      })),
    );
    for (const { change, outcome } of own)
      for (const { fingerprint } of outcome.fixed) takenOut.add(`${change.path} ${fingerprint}`);
    const fixed = own.flatMap(({ outcome }) => outcome.fixed).length;
    const deleted = own.flatMap(({ outcome }) => outcome.deleted).length;
    const undone = wasFixed ? made.filter(({ isUndoing }) => isUndoing || isRevert(commit)).length : 0;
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
      sites > 0 ? { commit: commit.id, date: dateOf(commit.time), subject: commit.subject, kind, sites } : [],
    );
  });
}

function forecastOf(
  merged: readonly string[][],
  timeline: readonly Moment[],
  replayed: readonly Replayed[],
): Forecast {
  const making = new Set(
    timeline.filter(({ kind }) => kind !== "fixed" && kind !== "deleted").map(({ commit }) => commit),
  );
  const commits = new Map<string, Commit>(replayed.map(({ commit }) => [commit.id, commit]));
  const stopped = merged.flatMap((ids) => commits.get(ids.find((id) => making.has(id)) ?? "") ?? []);
  return {
    changes: merged.length,
    stopped: stopped.map(({ id, time, subject }) => ({ commit: id, date: dateOf(time), subject })),
  };
}

/** A small commit that says what broke shows the mistake best. */
function telling({ commit, isCited, outcome }: Replayed): number {
  const isShort = outcome.fixed.some(({ before, after }) => `${before}\n${after}`.split("\n").length <= 6);
  return (
    2 * Number(isCited) +
    Number(isShort) +
    2 * Number(saysBug(commit)) +
    Number(commit.size <= 10) +
    Number(commit.size <= 60)
  );
}

function fixOf({ commit, change, outcome }: Replayed): Fix[] {
  const shortest = outcome.fixed.toSorted(
    (a, b) => a.before.length + a.after.length - b.before.length - b.after.length,
  );
  return shortest.slice(0, 1).map(({ line, before, after }) => ({
    ...{ commit: commit.id, path: change.oldPath ?? change.path, line },
    ...{ date: dateOf(commit.time), subject: commit.subject, before, after },
  }));
}
