import { groupBy } from "../group.ts";
import { type Change, type Commit, YEAR } from "../history/commit.ts";
import { isReadWhole } from "../history/commits.ts";
import { isRevert, saysBug } from "../history/intent.ts";
import { independent } from "../history/occasions.ts";
import type { Run } from "../history/runs.ts";
import { unpacked } from "../history/touches.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import { mayCure } from "./pitfalls.ts";

interface Sighting {
  commit: Commit;
  change: Change;
  run: Run;
}

/** One word that keeps giving way to another, or keeps being added to the calls of another. */
interface Trend {
  /** Empty where nothing went. */
  went: string;
  came: string;
  /** It may be the cure of a known pitfall. */
  isCure: boolean;
  /** How often the word that goes had moved before, as when a sweep brought it in. */
  earlier: number;
  sightings: Sighting[];
}

/** The words of today's code. */
export interface Vocabulary {
  countOf(word: string): number;
  /** Whether the repository has ever declared it. */
  isOwn(word: string): boolean;
  /** Whether functions assign it, and nothing calls it. */
  isVariable(word: string): boolean;
}

/** Limits on work: the files that are parsed for a whole history, and for one trend. */
const MOST = { files: 250, moreByCommit: 0.06, ever: 1000, atFirst: 3, ofOneTrend: 14, runsOfOneFile: 12 };

/** One commit alone makes a trend where it sweeps this many sites. */
const SWEEP = 4;

interface Trends {
  byKey: Map<string, Trend>;
  /** For each word, how often a line that stayed lost or gained it. */
  moves: Map<string, number>;
}

function isCure({ path }: Change, word: string, came: string): boolean {
  const language = syntaxOfPath(path)?.language;
  return language !== undefined && mayCure(language, word, came);
}

/** About the strength of a trend that three commits made, and none undid. */
const OF_A_CURE = 1.5;

function trendsIn(history: readonly Commit[], { isVariable }: Vocabulary): Trends {
  const [trends, moves] = [new Map<string, Trend>(), new Map<string, number>()];
  for (const commit of history.filter((each) => !isRevert(each))) {
    // What follows a change of its declaration was right before.
    const declared = new Set(commit.changes.flatMap((change) => change.declared));

    for (const change of commit.changes)
      for (const [went, came, stayed, ...run] of unpacked(change.touches)) {
        const sighting = { commit, change, run };
        // A variable is no site, and takes the place of none. An added one may be an argument.
        const written = came.split(" ").filter((word) => !went || !isVariable(word));
        for (const old of (went || stayed)
          .split(" ")
          .filter((word) => !declared.has(word) && !isVariable(word)))
          for (const fresh of written.length > 0 ? written : [""]) {
            const key = `${old}${went ? ">" : "+"}${fresh}`;
            trends.get(key)?.sightings.push(sighting) ??
              trends.set(key, {
                went: went && old,
                came: fresh,
                isCure: isCure(change, old, fresh),
                earlier: moves.get(old) ?? 0,
                sightings: [sighting],
              });
          }
        for (const word of `${went} ${came}`.split(" ")) moves.set(word, (moves.get(word) ?? 0) + 1);
      }
  }
  return { byKey: trends, moves };
}

/** How much speaks for a closer look. Occasions count most, and the lately made more than the old. */
function strengthOf(
  { went, came, earlier, sightings }: Trend,
  { byKey, moves }: Trends,
  today: number,
  known: Vocabulary,
): number {
  const byCommit = groupBy(sightings, ({ commit }) => commit);
  const occasions = independent(byCommit.keys());
  // A word is added to calls for many reasons, so it takes a bug fix to make that a trend.
  if (went ? occasions.length < 2 && sightings.length < SWEEP : !occasions.some(saysBug)) return 0;
  const since = occasions[0]?.time ?? 0;
  const back = new Set(
    byKey.get(`${came}>${went}`)?.sightings.flatMap(({ commit }) => (commit.time > since ? commit : [])),
  );
  const age = (today - (sightings.at(-1)?.commit.time ?? 0)) / YEAR;
  const support = occasions.reduce(
    (sum, commit) => sum + 1 + Math.log2(byCommit.get(commit)?.length ?? 1) / 2 + Number(saysBug(commit)) / 2,
    0,
  );
  // Two words that come and go all the time also meet by chance.
  const movesOf = (word: string): number => (word && moves.get(word)) || Number.POSITIVE_INFINITY;
  const rarest = Math.min(movesOf(went) - earlier, movesOf(came));
  const standing = went ? known.countOf(went) : 1;
  // A word that gives way to nothing in particular must be on its way out.
  const purity = sightings.length / (rarest + 2 + (came ? 0 : standing));
  // A word that one commit ended for good was most likely renamed, and one that ended long ago will not come back.
  const isOver = standing === 0 && (occasions.length < 2 || age > 1);
  const direction = occasions.length / (occasions.length + 2 * back.size);
  // The repository's own names give way to others with its features.
  const doubt = (isOver ? 0.3 : 1) * (known.isOwn(went) ? 0.6 : 1) * (came ? 1 : 0.6);
  return (Math.sqrt(support * purity) * direction * doubt) / (1 + Math.max(age, 0) / (went ? 4 : 8));
}

/** The lines of the commits that were not read whole which are worth a parse, because what was done to them recurs. */
export function recurringRuns(
  history: readonly Commit[],
  today: number,
  known: Vocabulary,
): Map<Change, Run[]> {
  const all = trendsIn(history, known);
  const strong = [...all.byKey.values()]
    .filter(
      ({ went, came, isCure, sightings }) =>
        (sightings.length > 1 || isCure) &&
        !(known.isOwn(went) && known.countOf(went) === 0) &&
        (came === "" || known.countOf(came) > 0),
    )
    .map((trend) => ({
      ...trend,
      strength: strengthOf(trend, all, today, known) + (trend.isCure ? OF_A_CURE : 0),
    }))
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.strength - a.strength);
  const most = Math.min(MOST.files + MOST.moreByCommit * history.length, MOST.ever);
  const chosen = new Map<Change, Run[]>();
  const lists = strong.slice(0, most).map(unreadOf);
  // A few files of many trends come first, and then more of the strongest.
  for (const [depth, limit] of [
    [MOST.atFirst, 0.7 * most],
    [MOST.ofOneTrend, most],
  ] as const)
    for (const list of lists)
      for (const [place, [change, runs]] of list.entries()) {
        // A file that is parsed for another trend costs nothing more.
        if (chosen.has(change) || (place < depth && chosen.size < limit))
          chosen.set(
            change,
            [...new Set([...(chosen.get(change) ?? []), ...runs])].slice(0, MOST.runsOfOneFile),
          );
      }
  return chosen;
}

/** The newest first, and one file of each commit before a second of any. */
function unreadOf({ sightings }: Trend): [Change, Run[]][] {
  const unread = sightings.filter(({ commit }) => !isReadWhole(commit)).reverse();
  return [...groupBy(unread, ({ commit }) => commit).values()]
    .flatMap((own) =>
      [...groupBy(own, ({ change }) => change)].map(([change, seen], turn) => ({ change, seen, turn })),
    )
    .sort((a, b) => a.turn - b.turn)
    .map(({ change, seen }) => [change, seen.map(({ run }) => run)]);
}

/**
 * Of the commits since some time in which a line that stayed lost or gained a word, the share in which it lost it.
 * Any name that is used much also goes often, but only one that the team is leaving goes more often than it comes.
 */
export function retreatsIn(history: readonly Commit[]): (word: string, since: number) => number {
  const moves = new Map<string, { time: number; isGone: boolean }[]>();
  for (const { time, changes } of history) {
    const balance = new Map<string, number>();
    for (const [went, came] of changes.flatMap(({ touches }) => unpacked(touches)))
      for (const [words, step] of [
        [went, -1],
        [came, 1],
      ] as const)
        for (const word of words.split(" ")) balance.set(word, (balance.get(word) ?? 0) + step);
    for (const [word, sum] of balance) {
      const move = { time, isGone: sum < 0 };
      if (sum !== 0) moves.get(word)?.push(move) ?? moves.set(word, [move]);
    }
  }
  return (word, since) => {
    const own = (moves.get(word) ?? []).filter(({ time }) => time >= since);
    return (own.filter(({ isGone }) => isGone).length + 1) / (own.length + 1);
  };
}
