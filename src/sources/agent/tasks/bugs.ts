import { indexOf, outlinesOf, pathsIn } from "../../../evidence/sites.ts";
import type { Snapshot } from "../../../evidence/snapshot.ts";
import { isNamed } from "../../../facts/anchor.ts";
import { isCommonplace } from "../../../facts/kinds.ts";
import { groupBy } from "../../../group.ts";
import { type Commit, type PlacedEdit, SMALL_COMMIT, YEAR } from "../../../history/commit.ts";
import { closesReport, isRevert, saysBug, saysHarm } from "../../../history/intent.ts";
import { independent } from "../../../history/occasions.ts";
import { overlapping } from "../../../history/runs.ts";
import { syntaxOfPath } from "../../../lang/syntaxes.ts";
import { editIndexOf, sharesOf, undoingsOf } from "../../../learn/edit-index.ts";
import { ladderOf, type Rung } from "../../../learn/ladder.ts";
import { editsOfCommits, isSpecific, mistakesIn } from "../../../learn/mistakes.ts";
import { idOf } from "../../../learn/words.ts";
import type { Prospect } from "../../source.ts";
import type { Hunk } from "../diffs.ts";
import { isUnder } from "../reading.ts";

/** The commits that say that they fix a bug in this folder, the newest first. */
export const bugFixesIn = ({ history }: Snapshot, folder: string): Commit[] =>
  history.commits
    .filter(
      (commit) =>
        saysBug(commit) &&
        !isRevert(commit) &&
        commit.size > 0 &&
        commit.changes.some(({ path }) => isUnder(folder, path)),
    )
    .toReversed();

/** How much a fix is worth reading: most if it is small and recent, and names a harm. */
export function worthOf(commit: Commit, { time, sources }: Snapshot): number {
  const age = Math.max(0, time - commit.time) / YEAR;
  return (
    (saysHarm(commit) ? 1.8 : 1) *
    (commit.hasTest || closesReport(commit) ? 1.25 : 1) *
    (commit.changes.some(({ path }) => sources.has(path)) ? 1 : 0.6) *
    (1 + commit.size / 30) ** -0.7 *
    (1 + age / 4) ** -1
  );
}

/** The learner's reading of some small bug fixes that wrote the same thing. */
export interface Guess {
  rung: Rung;
  /** Independent, the most telling first. */
  fixes: Commit[];
  /** Grows with what its fixes are worth, and falls with the odds that they share this by chance or in passing. */
  promise: number;
  /** The miner's own rule for it. */
  prospect?: Prospect;
  /** From 0 to 1: how high the miner ranks that among its others. */
  standing: number;
}

/** Several fixes bear it out, and are unlikely to be alike by chance. */
export const isStrong = ({ fixes, promise }: Guess): boolean => fixes.length > 1 && promise >= 0.3;

/** The place among the prospects at which standing is one half. */
const HALF_STANDING = 12;

/** A guess for each mistake that two of the fixes mended, or one of those that are `studied`. */
export async function guessesAt(
  fixes: readonly Commit[],
  studied: ReadonlySet<Commit>,
  prospects: readonly Prospect[],
  snapshot: Snapshot,
): Promise<Guess[]> {
  const small = new Set(fixes.filter(({ size }) => size <= SMALL_COMMIT));
  const fixesAmong = (edits: readonly PlacedEdit[]): Commit[] =>
    independent(new Set(edits.map(({ commit }) => commit).filter((commit) => small.has(commit))));
  const all = editsOfCommits(snapshot.history.commits);
  const ranked = prospects.toSorted((a, b) => b.promise.score - a.promise.score);
  const byId = groupBy(ranked, ({ id }) => id);
  const guesses: Guess[] = [];
  for (const [syntax, edits] of groupBy(all, ({ change }) => syntaxOfPath(change.path))) {
    if (!syntax) continue;
    const mistakes = mistakesIn(edits).filter(({ demand, edits: own }) => {
      const commits = fixesAmong(own);
      return (
        (demand.form !== "ban" || demand.replacement) &&
        (commits.length > 1 || commits.some((one) => studied.has(one)))
      );
    });
    const anchors = mistakes.flatMap((mistake) => mistake.anchors);
    const index = indexOf(await outlinesOf(snapshot, pathsIn(snapshot, syntax), anchors));
    const byAnchor = editIndexOf(edits);
    for (const mistake of mistakes) {
      const count = fixesAmong(mistake.edits).length;
      const rung = ladderOf(mistake, index, { most: 4, isIncident: count === 1 }).find(
        ({ hits, edits: own }) => hits.length > 0 && fixesAmong(own).length >= Math.min(count, 2),
      );
      if (!rung) continue;
      const own = fixesAmong(rung.edits).sort((a, b) => worthOf(b, snapshot) - worthOf(a, snapshot));
      const readings = rung.edits.filter(({ commit }) => own.includes(commit));
      const [ofAnchor, ofChange] = sharesOf(rung, byAnchor);
      const undone = new Set(undoingsOf(rung, byAnchor).map(({ commit }) => commit)).size;
      const [anchor] = rung.anchors;
      const clarity =
        (readings.reduce((sum, each) => sum + each.clarity, 0) / readings.length) *
        (isSpecific(anchor) ? 1 : isNamed(anchor) ? 0.7 : 0.45) *
        (rung.demand.form !== "ban" && isCommonplace(rung.demand.fact) ? 0.6 : 1) *
        (rung.conforming > 0 ? 1 : 0.5) *
        (ofAnchor * ofChange) ** 0.25 *
        (own.length / (own.length + undone));
      const worth = own.slice(0, 4).reduce((sum, commit) => sum + worthOf(commit, snapshot), 0);
      const prospect = byId
        .get(idOf(rung))
        ?.find((each) => each.places().some((place) => own.some(({ id }) => place.startsWith(id))));
      const standing = prospect ? 1 / (1 + ranked.indexOf(prospect) / HALF_STANDING) : 0;
      guesses.push({ rung, fixes: own, prospect, standing, promise: clarity * worth * (0.7 + standing) });
    }
  }
  return guesses;
}

/** Whether a hunk has one of the guess's edits, or stands beside it. */
export const showsEditOf =
  ({ rung }: Guess) =>
  ({ change, runs }: Hunk): boolean =>
    rung.edits.some(
      (placed) =>
        placed.change === change &&
        overlapping(runs, { line: placed.edit.line - 2, endLine: placed.edit.line + 3 }).length > 0,
    );
