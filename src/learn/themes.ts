import { lastName } from "../facts/anchor.ts";
import { groupBy } from "../group.ts";
import { type Commit, dateOf, SMALL_COMMIT } from "../history/commit.ts";
import { saysBug } from "../history/intent.ts";
import { independent } from "../history/occasions.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";

/** A remedy that bug fixes keep adding. */
export interface Theme {
  remedy: string;
  /** The rare words that the fixes' subjects share. */
  words: string[];
  /** The newest first. */
  commits: { commit: string; date: string; subject: string }[];
}

const FEWEST_MONTHS = 3;

const FILLER = new Set(
  `and are bug but can does don fix fixed fixes fixing for from has into issue not now only should that the this
  use used uses using was when with without`.split(/\s+/),
);

/** What a subject says, without its conventional prefix. */
export const subjectWords = (subject: string): string[] => [
  ...new Set(
    (
      subject
        .replace(/^\w+(?:\([^)]*\))?!?:/, "")
        .toLowerCase()
        .match(/[a-z]{3,}/g) ?? []
    )
      .filter((word) => !FILLER.has(word))
      .map((word) => (word === "windows" ? word : word.replace(/(?<=[a-z]{3}[^s])s$/, ""))),
  ),
];

/** Tells which words some commits share far more often than the history does. */
export function sharedWordsIn(
  history: readonly Commit[],
): (commits: readonly Commit[]) => [string, number][] {
  const counted = (commits: readonly Commit[]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const { subject } of commits)
      for (const word of subjectWords(subject)) counts.set(word, (counts.get(word) ?? 0) + 1);
    return counts;
  };
  const all = counted(history);
  return (commits) =>
    [...counted(commits)]
      .map(([word, count]): [string, number] => {
        const expected = (commits.length * (all.get(word) ?? count)) / Math.max(history.length, 100);
        // The first use of a word is no coincidence yet.
        return [
          word,
          count > 1 && count * 6 >= commits.length ? (count - 1) * Math.log(count / expected / 4) : 0,
        ];
      })
      .filter(([, surprise]) => surprise > 0)
      .sort((a, b) => b[1] - a[1]);
}

export const monthsOf = ({ commits }: Theme): number =>
  new Set(commits.map(({ date }) => date.slice(0, 7))).size;

/** A built-in such as `len` that has more calls than this for each fix is a part of any code, and so of any fix. */
const MOST_CALLS_PER_FIX = 10;

function isBuiltIn(remedy: string, { changes }: Commit): boolean {
  return changes.some(({ path }) => syntaxOfPath(path)?.names.isBuiltIn(remedy));
}

/** The themes of a history, best first. `callsOf` tells how often today's code calls a remedy. */
export function themesOf(history: readonly Commit[], callsOf: (remedy: string) => number): Theme[] {
  const additions = history.flatMap((commit) =>
    [...new Set(commit.changes.flatMap(({ remedies }) => remedies))].map((remedy) => ({ remedy, commit })),
  );
  const sharedWords = sharedWordsIn(history);
  const scored = [...groupBy(additions, ({ remedy }) => remedy)].flatMap(([remedy, own]) => {
    const all = own.map(({ commit }) => commit);
    const fixes = independent(all.filter((commit) => saysBug(commit) && commit.size <= SMALL_COMMIT));
    const calls = fixes.length < FEWEST_MONTHS ? 0 : callsOf(remedy);
    const isEveryday =
      calls > MOST_CALLS_PER_FIX * fixes.length && fixes.some((fix) => isBuiltIn(remedy, fix));
    if (calls === 0 || isEveryday) return [];
    const words = sharedWords(fixes).filter(([word]) => word !== lastName(remedy).toLowerCase());
    const theme = {
      remedy,
      words: words.slice(0, 3).map(([word]) => word),
      commits: fixes
        .toReversed()
        .map(({ id, time, subject }) => ({ commit: id, date: dateOf(time), subject })),
    };
    // What features add as readily as fixes do is no remedy.
    const score = (words[0]?.[1] ?? 0) * Math.sqrt(fixes.length / all.length);
    return monthsOf(theme) >= FEWEST_MONTHS && score > 0 ? { theme, score } : [];
  });
  return scored.sort((a, b) => b.score - a.score).map(({ theme }) => theme);
}
