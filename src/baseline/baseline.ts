/** What a baseline needs to know of a finding. */
export interface Site {
  path: string;
  fingerprint: string;
  suppressed?: boolean;
}

/** Fingerprint → how many findings have it. */
export type Counts = ReadonlyMap<string, number>;

/** The findings that are older than a rule, by path. */
export interface Baseline {
  rule: string;
  files: ReadonlyMap<string, Counts>;
}

/** Suppressed findings are left out: their comments answer for them. */
export function baselineOf(rule: string, sites: readonly Site[]): Baseline {
  const files = new Map<string, Map<string, number>>();
  for (const { path, fingerprint, suppressed } of sites) {
    if (suppressed) continue;
    const counts = files.get(path) ?? new Map<string, number>();
    files.set(path, counts.set(fingerprint, (counts.get(fingerprint) ?? 0) + 1));
  }
  return { rule, files };
}

export function total(counts: Counts): number {
  return [...counts.values()].reduce((sum, count) => sum + count, 0);
}

/** How many findings the two have in common. */
export function overlap(a: Counts, b: Counts | undefined): number {
  return [...a].reduce((sum, [fingerprint, count]) => sum + Math.min(count, b?.get(fingerprint) ?? 0), 0);
}

/**
 * Whether `after` allows a finding that `before` did not. A baseline that does not exist allows none.
 * An entry that only moved to another path, as after a rename, raises nothing.
 */
export function raisesAnyCount(before: Baseline | undefined, after: Baseline | undefined): boolean {
  const left = [...(before?.files ?? [])]
    .flatMap(([path, counts]) => (after?.files.has(path) ? [] : [counts]))
    .sort((a, b) => total(a) - total(b));
  const largestFirst = [...(after?.files ?? [])].sort(([, a], [, b]) => total(b) - total(a));
  return largestFirst.some(([path, counts]) => {
    const fitsIn = (allowed: Counts): boolean => overlap(counts, allowed) === total(counts);
    const allowed = before?.files.get(path);
    if (allowed) return !fitsIn(allowed);
    const origin = left.findIndex(fitsIn);
    if (origin >= 0) left.splice(origin, 1);
    return origin < 0;
  });
}
