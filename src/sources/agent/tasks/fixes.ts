import { bare } from "../../../evidence/sentences.ts";
import type { Snapshot } from "../../../evidence/snapshot.ts";
import { lastName } from "../../../facts/anchor.ts";
import { remedyOf } from "../../../facts/kinds.ts";
import { groupBy } from "../../../group.ts";
import type { Commit } from "../../../history/commit.ts";
import { batchesOf } from "../../../history/readers.ts";
import { overlapping } from "../../../history/runs.ts";
import { FEW_HITS } from "../../../learn/ladder.ts";
import { titleOf } from "../../../learn/words.ts";
import { quoted } from "../../../model/converse.ts";
import { onceEach } from "../../../once.ts";
import { plural } from "../../../words.ts";
import { fixText, type Hunk, headingOf } from "../diffs.ts";
import { listed, sampleOf } from "../lists.ts";
import { type Guess, isStrong, worthOf } from "./bugs.ts";
import type { Task } from "./task.ts";

/** Few fixes give a rule, and most are dismissed at a glance, so a task has several. */
const FIXES_PER_TASK = 8;
const MOST_FIXES = 240;
const LARGEST = 50;
const SHOWN_HINTS = 2;

export const fixKey = ({ id }: Commit): string => `fix:${id}`;

/** The small fixes that are most worth reading. A backport has the subject of its fix, and is left out. */
export function studiedAmong(fixes: readonly Commit[], snapshot: Snapshot): Commit[] {
  const small = fixes.filter(({ size }) => size <= LARGEST);
  return [...groupBy(small, ({ subject, size }) => `${size} ${bare(subject)}`).values()]
    .flatMap((copies) => copies.slice(-1))
    .sort((a, b) => worthOf(b, snapshot) - worthOf(a, snapshot))
    .slice(0, MOST_FIXES);
}

/** From one fix, most guesses are noise. Only those that the miner ranks high move a fix up. */
const LEAST_STANDING = 0.25;

/** What a fix brought in: the calls that it added, and the names that its sites gained. */
const writtenBy = ({ changes }: Commit): string[] => [
  ...new Set(
    changes.flatMap(({ remedies, edits }) => [
      ...remedies,
      ...edits.flatMap(
        ({ gained, replacement }) => replacement?.name ?? gained.flatMap((fact) => remedyOf(fact) ?? []),
      ),
    ]),
  ),
];

interface Entry {
  commit: Commit;
  guess?: Guess;
  /** Other fixes that wrote one of its calls. */
  echo?: { name: string; commits: Commit[] };
}

/**
 * A fix of one function's logic gives no rule. So first come those whose old form seems to stand elsewhere, and those
 * that wrote a call which today's code has in several files, but not everywhere, most of all if other fixes wrote it too.
 */
function rankedAmong(fixes: readonly Commit[], guesses: readonly Guess[], snapshot: Snapshot): Entry[] {
  const likeliest = guesses
    .filter(({ standing, rung }) => standing >= LEAST_STANDING && rung.hits.length <= FEW_HITS)
    .sort((a, b) => b.standing - a.standing);
  const texts = [...snapshot.sources.values()];
  const isIdiom = onceEach((name: string): boolean => {
    const { length } = texts.filter((text) => text.includes(`${lastName(name)}(`));
    return length > 1 && length <= Math.max(4, texts.length / 5);
  });
  const writers = groupBy(
    fixes.flatMap((commit) => writtenBy(commit).map((name) => ({ name, commit }))),
    ({ name }) => name,
  );
  const seen = new Map<string, number>();
  const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;
  return fixes
    .map((commit) => {
      const guess = likeliest.find((each) => each.fixes.includes(commit));
      const idioms = writtenBy(commit).filter(isIdiom);
      const echo = idioms
        .map((name) => ({
          name,
          commits: (writers.get(name) ?? []).map((one) => one.commit).filter((other) => other !== commit),
        }))
        .find(({ commits }) => commits.length > 0);
      const promise = 0.3 + 1.5 * (guess?.standing ?? 0) + (idioms.length > 0 ? 0.25 : 0) + (echo ? 0.15 : 0);
      return {
        commit,
        guess: guess && isStrong(guess) ? guess : undefined,
        echo,
        score: worthOf(commit, snapshot) * promise,
      };
    })
    .sort(byScore)
    .map((entry) => {
      // One troubled file must not fill the tasks.
      const path = entry.commit.changes[0]?.path ?? "";
      const earlier = seen.get(path) ?? 0;
      seen.set(path, earlier + 1);
      return { ...entry, score: entry.score / Math.sqrt(1 + earlier) };
    })
    .sort(byScore);
}

export function fixTasks(fixes: readonly Commit[], guesses: readonly Guess[], snapshot: Snapshot): Task[] {
  const ranked = rankedAmong(fixes, guesses, snapshot);
  return batchesOf(ranked, FIXES_PER_TASK).map((batch): Task => {
    const [key = "", ...also] = batch.map(({ commit }) => fixKey(commit));
    return {
      ...{ key, also, shows: [key, ...also], version: "", kind: "fixes" },
      async write() {
        const texts = await Promise.all(batch.map((entry) => entryText(entry, snapshot)));
        return `Bug fixes that no rule explains. They are unrelated. Which of them is a mistake that could be made again at another place? For the likeliest, look for unfixed siblings, and for other fixes of the same.\n\n${quoted("fixes", texts.join("\n\n"))}`;
      },
    };
  });
}

async function entryText({ commit, guess, echo }: Entry, snapshot: Snapshot): Promise<string> {
  const hits = guess?.rung.hits ?? [];
  return [
    await fixText(commit, snapshot, hasEdit),
    echo && `Other fixes that wrote \`${echo.name}\`:\n${listed(echo.commits.map(headingOf), SHOWN_HINTS)}`,
    guess &&
      `A machine's guess: ${titleOf(guess.rung)}. It has about ${plural(hits.length, "hit")} today:\n${sampleOf(hits, snapshot, SHOWN_HINTS)}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** Imports and comments say nothing of the bug. */
const hasEdit = ({ change, runs }: Hunk): boolean =>
  change.edits.some(
    ({ anchor, line }) =>
      anchor.type !== "import" && overlapping(runs, { line: line - 3, endLine: line + 3 }).length > 0,
  );
