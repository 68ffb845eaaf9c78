import { idOf, type Site } from "../baseline/baseline.ts";
import { readText, type Tree } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import type { Finding, Lineage } from "../scan/finding.ts";
import { firstWhere } from "../sorted.ts";
import type { Times } from "./renames.ts";

/** The share of the shorter one's words that two findings must have in common to be taken for one. */
const ALIKE = 2 / 3;
/** A finding is compared with this many that are equally plausible, so that time grows with their number only. */
const MAX_CANDIDATES = 50;

/** What an old and a new finding may share, from the surest sign to the weakest. */
const CLUES: ((finding: Finding) => unknown[])[] = [
  ({ fingerprint, lineage }) => [fingerprint, lineage?.words],
  ({ lineage }) => [lineage?.words],
  ({ fingerprint }) => [fingerprint],
  ({ path }) => [path],
  () => [],
];

/**
 * Offers `claim` each of a project rule's findings with the entry that stands for it under another path or name.
 * Returns the earlier findings that the `unused` entries stand for, each from the latest time that has it.
 */
export async function traceLineage(
  findings: readonly Finding[],
  unused: readonly Site[],
  { now: today, earlier }: Times,
  claim: (now: Finding, old: Site) => boolean,
): Promise<Finding[]> {
  const news = new Set(findings);
  const sought = new Set(unused.map(idOf));
  const traced = new Set<Finding>();
  const taken = new Set<Finding>();
  for (const era of await earlier.eras()) {
    const [first] = news;
    if (!first || sought.size === 0) break;
    const olds = (await era.projectFindings(first.rule)).filter(
      (old) => !old.suppressed && sought.has(idOf(old)),
    );
    const settled = new Set<Finding>();
    for (const old of olds) {
      sought.delete(idOf(old));
      traced.add(old);
      if (await stands(old.lineage?.home, today)) settled.add(old);
    }
    // Its home is still there, so the finding was fixed in it, and one in another home is a copy.
    const isCopy = (old: Finding, { lineage }: Finding): boolean =>
      settled.has(old) && lineage?.home !== undefined;
    for (const clue of CLUES) {
      const keyOf = (finding: Finding): string => JSON.stringify([finding.lineage?.subject, clue(finding)]);
      const groups = groupBy(olds.filter((old) => !taken.has(old)).reverse(), keyOf);
      for (const now of news) {
        const group = groups.get(keyOf(now)) ?? [];
        const old = group
          .slice(-MAX_CANDIDATES)
          .findLast((one) => !isCopy(one, now) && areAlike(one, now) && claim(now, one));
        if (!old) continue;
        group.splice(group.lastIndexOf(old), 1);
        taken.add(old);
        news.delete(now);
      }
    }
  }
  return [...traced];
}

async function stands(home: Lineage["home"], tree: Tree): Promise<boolean> {
  if (!home) return false;
  if (home.word) return (await readText(tree, home.path))?.split(/\W+/).includes(home.word) ?? false;
  const [paths, folder] = [await tree.paths(), `${home.path}/`];
  return (
    home.path === "." || (paths[firstWhere(paths, (path) => path >= folder)]?.startsWith(folder) ?? false)
  );
}

function areAlike(a: Finding, b: Finding): boolean {
  const [one, other] = [new Set(a.lineage?.words), new Set(b.lineage?.words)];
  return [...one].filter((word) => other.has(word)).length >= ALIKE * Math.min(one.size, other.size);
}
