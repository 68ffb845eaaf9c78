import { posix } from "node:path";
import { readText, type Tree } from "../files/tree.ts";
import { type Baseline, overlap } from "./baseline.ts";

/** Today's files, and on demand those of the time that the baseline speaks of. */
export interface Times {
  now: Tree;
  earlier(): Promise<Tree | undefined>;
}

/** Today's path → its path in `allowed`. The entry of a file that is gone passes to one heir at most. */
export async function findRenames(
  allowed: Baseline,
  current: Baseline,
  times: Times,
): Promise<Map<string, string>> {
  const existing = new Set(await times.now.paths());
  const heirs = [...current.files].filter(([path]) => !allowed.files.has(path));
  const pairs = [...allowed.files]
    .filter(([path]) => !existing.has(path))
    .flatMap(([from, old]) =>
      heirs.flatMap(([to, counts]) => {
        const shared = overlap(old, counts);
        return shared > 0 ? { from, to, shared, likeness: commonEnding(from, to) } : [];
      }),
    )
    .sort((a, b) => b.likeness - a.likeness || b.shared - a.shared);
  const renames = new Map<string, string>();
  const inherited = new Set<string>();
  for (const { from, to } of pairs) {
    if (renames.has(to) || inherited.has(from) || !(await couldBeRenamed(from, to, times))) continue;
    renames.set(to, from);
    inherited.add(from);
  }
  return renames;
}

/** How many of their last parts two paths share, whatever the extension. */
function commonEnding(a: string, b: string): number {
  const parts = (path: string): string[] =>
    path
      .slice(0, path.length - posix.extname(path).length)
      .split("/")
      .reverse();
  const [own, other] = [parts(a), parts(b)];
  const first = own.findIndex((part, index) => part !== other[index]);
  return first < 0 ? own.length : first;
}

/** Where the old text cannot be had, as in a shallow clone, the shared findings must do. */
async function couldBeRenamed(from: string, to: string, times: Times): Promise<boolean> {
  const earlier = await times.earlier();
  const before = earlier && (await readText(earlier, from));
  if (before === undefined) return true;
  if (await earlier?.read(to)) return false;
  const [old, today] = [wordsOf(before), wordsOf((await readText(times.now, to)) ?? "")];
  const kept = [...old].filter((word) => today.has(word)).length;
  return kept * 2 >= Math.min(old.size, today.size);
}

const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_]+/gu));
