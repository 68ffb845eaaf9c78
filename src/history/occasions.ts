import { type Commit, dateOf } from "./commit.ts";

/** One commit for each occasion: a day's work of one person counts once, and so does a cherry-pick or a backport. */
export function independent(commits: Iterable<Commit>): Commit[] {
  const seen = new Set<string>();
  return [...commits].filter((commit) => {
    const keys = occasionKeys(commit);
    const isNew = !keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return isNew;
  });
}

const knownKeys = new WeakMap<Commit, string[]>();

function occasionKeys(commit: Commit): string[] {
  const known = knownKeys.get(commit);
  if (known) return known;
  const { author, time, subject } = commit;
  const topic = subject.replace(/\s*\(#\d+\)|^(?:\[[^\]]*\]\s*)+/g, "").toLowerCase();
  // A short subject, such as "fix", says nothing of where a commit comes from.
  const keys = [`${author} ${dateOf(time)}`, ...(topic.length > 24 ? [topic] : [])];
  knownKeys.set(commit, keys);
  return keys;
}

const BY_CHANCE = 0.05;

/**
 * Whether a team that made an edit and also undid it has made up its mind: the latest moves are a longer row of the
 * edit than chance would give. The oldest move comes first, and `true` is one that made the edit.
 */
export function hasSettled(moves: readonly boolean[]): boolean {
  const row = moves.length - 1 - moves.lastIndexOf(false);
  return (moves.filter(Boolean).length / moves.length) ** row < BY_CHANCE;
}
