/** What a baseline needs to know of a finding. */
export interface Site {
  path: string;
  fingerprint: string;
  suppressed?: boolean;
}

export const idOf = ({ path, fingerprint }: Site): string => `${fingerprint} ${path}`;

/** Fingerprint → how many findings have it. */
export type Counts = ReadonlyMap<string, number>;

/** The findings that are older than a rule, by path. */
export interface Baseline {
  rule: string;
  files: ReadonlyMap<string, Counts>;
}

/** The sites, added to the entries of `start`. Suppressed ones are left out: their comments answer for them. */
export function baselineOf(rule: string, sites: readonly Site[], start?: Baseline): Baseline {
  const files = new Map([...(start?.files ?? [])].map(([path, counts]) => [path, new Map(counts)]));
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
 * Whether `after` allows more findings of some fingerprint than `before` did. A baseline that does not exist allows
 * none. An entry that only went to another path, as it does when code is moved, raises nothing.
 */
export function raisesAnyCount(before: Baseline | undefined, after: Baseline | undefined): boolean {
  const [allowed, wanted] = [totalsOf(before), totalsOf(after)];
  return overlap(wanted, allowed) < total(wanted);
}

function totalsOf(baseline: Baseline | undefined): Counts {
  const totals = new Map<string, number>();
  for (const counts of baseline?.files.values() ?? []) {
    for (const [fingerprint, count] of counts)
      totals.set(fingerprint, (totals.get(fingerprint) ?? 0) + count);
  }
  return totals;
}

/** Only the entries of some files. */
export function within({ rule, files }: Baseline, isWanted: (path: string) => boolean): Baseline {
  return { rule, files: new Map([...files].filter(([path]) => isWanted(path))) };
}

export const sizeOf = ({ files }: Baseline): number =>
  [...files.values()].reduce((sum, counts) => sum + total(counts), 0);
