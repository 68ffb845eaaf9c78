import { posix } from "node:path";
import { type Baseline, type Counts, overlap } from "../baseline/baseline.ts";
import { hasPath, readText, type Tree } from "../files/tree.ts";
import type { Past } from "./past.ts";

/** An heir is compared with this many files of one likeness, so that time grows with their number only. */
const MAX_CANDIDATES = 20;

/** Today's files, and the time that the allowed findings were counted at. */
export interface Times {
  now: Tree;
  earlier: Past;
}

/** Today's path → its path in `allowed`. The entry of a file that is gone passes to one heir at most. */
export async function findRenames(
  allowed: Baseline,
  current: Baseline,
  times: Times,
): Promise<Map<string, string>> {
  const paths = await times.now.paths();
  const gone = new Map([...allowed.files].filter(([path]) => !hasPath(paths, path)));
  const heirs = new Map([...current.files].filter(([path]) => !allowed.files.has(path)));
  const renames = new Map<string, string>();
  // Paths that end alike are paired first, and the longer that ending the sooner.
  const longest = [...gone.keys()].reduce((most, path) => Math.max(most, path.split("/").length), 0);
  for (let parts = longest; parts >= 0 && gone.size > 0; parts--) {
    const keysOf = (path: string, counts: Counts): string[] =>
      [...counts.keys()].map((fingerprint) => `${fingerprint} ${endingOf(path, parts)}`);
    const byKey = new Map<string, Set<string>>();
    for (const [from, counts] of gone) {
      for (const key of keysOf(from, counts)) byKey.set(key, (byKey.get(key) ?? new Set<string>()).add(from));
    }
    for (const [to, counts] of heirs) {
      const candidates = new Set<string>();
      for (const key of keysOf(to, counts)) {
        for (const from of byKey.get(key) ?? []) if (candidates.add(from).size >= MAX_CANDIDATES) break;
      }
      const shared = (from: string): number => overlap(counts, gone.get(from));
      for (const from of [...candidates].sort((a, b) => shared(b) - shared(a))) {
        if (!(await couldBeRenamed(from, to, times))) continue;
        for (const key of keysOf(from, gone.get(from) ?? counts)) byKey.get(key)?.delete(from);
        renames.set(to, from);
        gone.delete(from);
        heirs.delete(to);
        break;
      }
    }
  }
  return renames;
}

/** The last parts of a path, without the extension. */
function endingOf(path: string, parts: number): string {
  const stem = path.slice(0, path.length - posix.extname(path).length);
  return stem.split("/").reverse().slice(0, parts).join("/");
}

/** Where the old text cannot be had, as in a shallow clone, the shared findings must do. */
async function couldBeRenamed(from: string, to: string, { now, earlier }: Times): Promise<boolean> {
  const [era] = await earlier.eras();
  const before = await era?.textOf(from);
  if (before === undefined) return true;
  if ((await era?.textOf(to)) !== undefined) return false;
  const [old, today] = [wordsOf(before), wordsOf((await readText(now, to)) ?? "")];
  const kept = [...old].filter((word) => today.has(word)).length;
  return kept * 2 >= Math.min(old.size, today.size);
}

const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_]+/gu));
