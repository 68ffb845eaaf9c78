import { type Baseline, baselineOf, type Counts, overlap, type Site, total } from "../baseline/baseline.ts";
import { freeTrees } from "../engine/engine.ts";
import { readText } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import type { Finding } from "../scan/finding.ts";
import { type Outline, outlineOf } from "./outline.ts";
import type { Past } from "./past.ts";
import { findRenames, type Times } from "./renames.ts";
import { type Sighting, sightingOf } from "./sighting.ts";
import { trace } from "./trace.ts";

const MAX_EDITED_LINES = 2000;

export interface Comparison {
  /** The findings that are not allowed. */
  fresh: Set<Finding>;
  /** Each of the others, unless it is suppressed → the entry that allows it. */
  entries: Map<Finding, Site>;
  /** The entries that allow none of the findings. */
  gone: Baseline;
}

/** Compares one rule's findings, in the order of their lines, with what is allowed. */
export async function compare(
  findings: readonly Finding[],
  allowed: Baseline,
  times: Times,
): Promise<Comparison> {
  const open = findings.filter(({ suppressed }) => !suppressed);
  const current = baselineOf(allowed.rule, open);
  const renames = await findRenames(allowed, current, times);
  const byOrigin = groupBy(open, ({ path }) => renames.get(path) ?? path);
  const unused = new Map([...allowed.files].map(([path, counts]) => [path, new Map(counts)]));
  const take = ({ path, fingerprint }: Site): boolean => {
    const count = unused.get(path)?.get(fingerprint) ?? 0;
    if (count > 1) unused.get(path)?.set(fingerprint, count - 1);
    else unused.get(path)?.delete(fingerprint);
    return count > 0;
  };

  const files: File[] = [];
  for (const origin of new Set([...allowed.files.keys(), ...byOrigin.keys()])) {
    const today = byOrigin.get(origin) ?? [];
    const path = today[0]?.path ?? origin;
    const [counts = NONE, now = NONE] = [allowed.files.get(origin), current.files.get(path)];
    const shared = overlap(counts, now);
    const isDoubted =
      shared > 0 &&
      (path !== origin || times.earlier.isChanged(path)) &&
      (await isEdited(origin, path, times));
    const [hasMore, hasFewer] = [shared < total(now), shared < total(counts)];
    files.push({
      origin,
      path,
      counts,
      isDoubted,
      hasMore,
      hasFewer,
      today: hasMore && shared > 0 ? await oldestFirst(today, origin, times) : today,
    });
  }

  const entries = new Map<Finding, Site>();
  const known = new Set<string>();
  const idOf = ({ path, fingerprint }: Site): string => `${fingerprint} ${path}`;
  // Something can only have moved if one file has lost a finding and one has gained one.
  const mayHaveMoved = files.some(({ hasMore }) => hasMore) && files.some(({ hasFewer }) => hasFewer);
  const unsettled = files.filter(
    (file) => file.isDoubted || (mayHaveMoved && (file.hasMore || file.hasFewer)),
  );
  if (unsettled.length > 0) {
    const { earlier, today, remains } = await sightingsIn(unsettled, allowed.rule, times);
    for (const { finding } of earlier) known.add(idOf(finding));
    const pairs = trace(
      earlier,
      today,
      (origin) => remains.get(origin),
      ({ finding }) => take(finding),
    );
    for (const [now, old] of pairs) entries.set(now.finding, old.finding);
    await freeTrees();
  }
  for (const { origin, today, isDoubted } of files) {
    for (const finding of today.filter((each) => !entries.has(each))) {
      const entry = { path: origin, fingerprint: finding.fingerprint };
      if (!(isDoubted && known.has(idOf(entry))) && take(entry)) entries.set(finding, entry);
    }
  }
  if (times.earlier.isCut) {
    const spare = [...unused].flatMap(([path, counts]) =>
      [...counts.keys()].map((fingerprint) => ({ path, fingerprint })),
    );
    const untraced = groupBy(
      spare.filter((entry) => !known.has(idOf(entry))),
      ({ fingerprint }) => fingerprint,
    );
    for (const finding of open.filter((each) => !entries.has(each))) {
      const entry = untraced.get(finding.fingerprint)?.find(take);
      if (entry) entries.set(finding, entry);
    }
  }
  return {
    fresh: new Set(open.filter((finding) => !entries.has(finding))),
    entries,
    gone: { rule: allowed.rule, files: new Map([...unused].filter(([, counts]) => counts.size > 0)) },
  };
}

const NONE: Counts = new Map();

/** One file, then and now. */
interface File {
  origin: string;
  path: string;
  /** What is allowed in it. */
  counts: Counts;
  today: Finding[];
  hasMore: boolean;
  hasFewer: boolean;
  /** Whether an equal fingerprint may belong to other code. */
  isDoubted: boolean;
}

async function textsOf(
  origin: string,
  path: string,
  { now, earlier }: Times,
): Promise<(string | undefined)[]> {
  const [era] = await earlier.eras();
  return [await era?.textOf(origin), await readText(now, path)];
}

async function isEdited(origin: string, path: string, times: Times): Promise<boolean> {
  const [before, after] = await textsOf(origin, path, times);
  return before !== after;
}

/** Of several equal findings, those on the lines that were added come last, and so get the blame. */
async function oldestFirst(findings: readonly Finding[], origin: string, times: Times): Promise<Finding[]> {
  const { diffArrays } = await import("diff");
  const [before = [], after = []] = (await textsOf(origin, findings[0]?.path ?? origin, times)).map(
    (text = "") => text.split("\n").map((line) => line.replace(/\s+/g, "")),
  );
  const isAdded = (diffArrays(before, after, { maxEditLength: MAX_EDITED_LINES }) ?? [])
    .filter(({ removed }) => !removed)
    .flatMap(({ value, added }) => value.map(() => added));
  const age = ({ line }: Finding): number => Number(isAdded[line - 1] ?? false);
  return findings.toSorted((a, b) => age(a) - age(b));
}

async function sightingsIn(
  files: readonly File[],
  rule: string,
  times: Times,
): Promise<{ earlier: Sighting[]; today: Sighting[]; remains: Map<string, Outline> }> {
  const [earlier, today]: [Sighting[][], Sighting[][]] = [[], []];
  const remains = new Map<string, Outline>();
  for (const file of files) {
    earlier.push(await earlierSightings(file, rule, times.earlier));
    const text = await readText(times.now, file.path);
    if (text === undefined) continue;
    const outline = await outlineOf(file.path, text);
    remains.set(file.origin, outline);
    today.push(file.today.map((finding) => sightingOf(finding, file.origin, outline)));
  }
  return { earlier: earlier.flat(), today: today.flat(), remains };
}

/** The findings that a file's entries stand for, each from the latest time that has it. */
async function earlierSightings({ origin, counts }: File, rule: string, past: Past): Promise<Sighting[]> {
  const sought = new Set(counts.keys());
  const sightings: Sighting[][] = [];
  for (const era of sought.size > 0 ? await past.eras() : []) {
    const found = (await era.findingsIn(origin)).filter(
      (finding) => finding.rule === rule && !finding.suppressed && sought.has(finding.fingerprint),
    );
    if (found.length === 0) continue;
    const outline = await outlineOf(origin, (await era.textOf(origin)) ?? "");
    sightings.push(found.map((finding) => sightingOf(finding, origin, outline)));
    for (const { fingerprint } of found) sought.delete(fingerprint);
    if (sought.size === 0) break;
  }
  return sightings.flat();
}
