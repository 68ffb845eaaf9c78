import { type Baseline, baselineOf, type Counts, overlap, total } from "../baseline/baseline.ts";
import { readText } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import type { Finding } from "../scan/finding.ts";
import { findRenames, type Times } from "./renames.ts";

const MAX_EDITED_LINES = 2000;
const NONE: Counts = new Map();

/** One file as one rule sees it, then and now. */
export interface Versions {
  /** Its path then, and today. */
  origin: string;
  path: string;
  allowed: Counts;
  /** Of several equal findings, those on added lines come last, and so get the blame. */
  today: Finding[];
  hasGained: boolean;
  hasLost: boolean;
  /** Whether an equal fingerprint is not enough, since it may belong to other code. */
  isDoubted: boolean;
}

/** Each file that has an entry or a finding. */
export async function versionsOf(
  findings: readonly Finding[],
  baseline: Baseline,
  times: Times,
): Promise<Versions[]> {
  const current = baselineOf(baseline.rule, findings);
  const renames = await findRenames(baseline, current, times);
  const byOrigin = groupBy(findings, ({ path }) => renames.get(path) ?? path);
  const files: Versions[] = [];
  for (const origin of new Set([...baseline.files.keys(), ...byOrigin.keys()])) {
    const today = byOrigin.get(origin) ?? [];
    const path = today[0]?.path ?? origin;
    const [allowed = NONE, found = NONE] = [baseline.files.get(origin), current.files.get(path)];
    const shared = overlap(allowed, found);
    const hasGained = shared < total(found);
    const mayBeOther = path !== origin || times.earlier.isChanged(path);
    const [era] = shared > 0 && (hasGained || mayBeOther) ? await times.earlier.eras() : [];
    const [before = "", after = ""] = era ? [await era.textOf(origin), await readText(times.now, path)] : [];
    files.push({
      ...{ origin, path, allowed, hasGained },
      today: era && hasGained ? await oldestFirst(today, before, after) : today,
      hasLost: shared < total(allowed),
      isDoubted: mayBeOther && before !== after,
    });
  }
  return files;
}

async function oldestFirst(findings: readonly Finding[], before: string, after: string): Promise<Finding[]> {
  const { diffArrays } = await import("diff");
  const linesOf = (text: string): string[] => text.split("\n").map((line) => line.replace(/\s+/g, ""));
  const isAdded = (diffArrays(linesOf(before), linesOf(after), { maxEditLength: MAX_EDITED_LINES }) ?? [])
    .filter(({ removed }) => !removed)
    .flatMap(({ value, added }) => value.map(() => added));
  const age = ({ line }: Finding): number => Number(isAdded[line - 1] ?? false);
  return findings.toSorted((a, b) => age(a) - age(b));
}
