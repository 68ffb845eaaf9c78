import { type Baseline, idOf, type Site } from "../baseline/baseline.ts";
import { freeTrees } from "../engine/engine.ts";
import { groupBy } from "../group.ts";
import type { Finding } from "../scan/finding.ts";
import { traceLineage } from "./lineage.ts";
import type { Times } from "./renames.ts";
import { sightingsIn } from "./sighting.ts";
import { trace } from "./trace.ts";
import { versionsOf } from "./versions.ts";

export interface Comparison {
  /** The findings that are not allowed. */
  fresh: Set<Finding>;
  /** Each of the others, unless it is suppressed → the entry that allows it. */
  entries: Map<Finding, Site>;
  /** The entries that allow none of the findings. */
  gone: Baseline;
}

/** Compares one rule's findings, in the order of their lines, with what is allowed. An entry serves one finding. */
export async function compare(
  findings: readonly Finding[],
  allowed: Baseline,
  times: Times,
): Promise<Comparison> {
  if (findings.length + allowed.files.size === 0)
    return { fresh: new Set(), entries: new Map(), gone: allowed };
  const open = findings.filter(({ suppressed }) => !suppressed);
  const unused = new Map([...allowed.files].map(([path, counts]) => [path, new Map(counts)]));
  const entries = new Map<Finding, Site>();
  const claim = (finding: Finding, entry: Site): boolean => {
    const counts = unused.get(entry.path);
    const count = counts?.get(entry.fingerprint);
    if (!counts || !count || entries.has(finding)) return false;
    if (count > 1) counts.set(entry.fingerprint, count - 1);
    else counts.delete(entry.fingerprint);
    entries.set(finding, entry);
    return true;
  };

  const spareEntries = (): Site[] =>
    [...unused].flatMap(([path, counts]) =>
      [...counts].flatMap(([fingerprint, count]) =>
        Array.from({ length: Math.min(count, open.length) }, () => ({ path, fingerprint })),
      ),
    );

  let traceable: Set<string>;
  if (open[0]?.lineage) {
    const rest = open.filter((finding) => !claim(finding, finding));
    traceable = new Set((await traceLineage(rest, spareEntries(), times, claim)).map(idOf));
  } else traceable = await traceMatches(open, allowed, times, claim);

  // Where the clone lacks the earlier code, by their fingerprint alone.
  const untraceable = (times.earlier.isCut ? spareEntries() : []).filter(
    (entry) => !traceable.has(idOf(entry)),
  );
  const spare = groupBy(untraceable, ({ fingerprint }) => fingerprint);
  for (const finding of open.filter((each) => !entries.has(each))) {
    const entry = spare.get(finding.fingerprint)?.pop();
    if (entry) claim(finding, entry);
  }

  return {
    fresh: new Set(open.filter((finding) => !entries.has(finding))),
    entries,
    gone: { rule: allowed.rule, files: new Map([...unused].filter(([, counts]) => counts.size > 0)) },
  };
}

/** Offers `claim` each match with its entry. Returns the ids of the entries whose earlier code was seen. */
async function traceMatches(
  open: readonly Finding[],
  allowed: Baseline,
  times: Times,
  claim: (finding: Finding, entry: Site) => boolean,
): Promise<Set<string>> {
  const files = await versionsOf(open, allowed, times);
  // First by the code around them. Something can only have moved if one file has lost a finding and one has gained.
  const mayHaveMoved = files.some(({ hasGained }) => hasGained) && files.some(({ hasLost }) => hasLost);
  const unsettled = files.filter(
    (file) => file.isDoubted || (mayHaveMoved && (file.hasGained || file.hasLost)),
  );
  const sightings = await sightingsIn(unsettled, allowed.rule, times);
  trace(sightings, claim);
  if (unsettled.length > 0) await freeTrees();
  const traceable = new Set(sightings.earlier.map(({ finding }) => idOf(finding)));

  // Then by their file and fingerprint.
  for (const { origin, today, isDoubted } of files) {
    for (const finding of today) {
      const entry = { path: origin, fingerprint: finding.fingerprint };
      if (!isDoubted || !traceable.has(idOf(entry))) claim(finding, entry);
    }
  }
  return traceable;
}
