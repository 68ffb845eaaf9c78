import { readText } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { type Baseline, baselineOf, overlap, type Site, total } from "./baseline.ts";
import { findRenames, type Times } from "./renames.ts";

const MAX_EDITED_LINES = 2000;

interface Placed extends Site {
  line: number;
}

export interface Comparison<Finding> {
  /** The findings that the baseline does not allow. */
  fresh: Set<Finding>;
  /** Path in the baseline → how many of its findings are gone. */
  gone: Map<string, number>;
  /** Today's path → its path in the baseline. */
  renames: Map<string, string>;
}

/** Compares one rule's findings, in the order of their lines, with what is allowed. */
export async function compare<Finding extends Placed>(
  findings: readonly Finding[],
  allowed: Baseline,
  times: Times,
): Promise<Comparison<Finding>> {
  const open = findings.filter(({ suppressed }) => !suppressed);
  const current = baselineOf(allowed.rule, open);
  const renames = await findRenames(allowed, current, times);
  const fresh = new Set<Finding>();
  const gone = new Map([...allowed.files].map(([path, counts]) => [path, total(counts)]));
  for (const [path, inFile] of groupBy(open, ({ path }) => path)) {
    const origin = renames.get(path) ?? path;
    const counts = allowed.files.get(origin);
    if (counts) gone.set(origin, total(counts) - overlap(counts, current.files.get(path)));
    let added: ReadonlySet<number> | undefined;
    for (const [fingerprint, twins] of groupBy(inFile, ({ fingerprint }) => fingerprint)) {
      const allowance = counts?.get(fingerprint) ?? 0;
      if (twins.length <= allowance) continue;
      // Of several equal findings, blame those on the lines that were added.
      if (allowance > 0) added ??= await addedLines(origin, path, times);
      const age = ({ line }: Finding): number => Number(added?.has(line) ?? false);
      for (const finding of twins.toSorted((a, b) => age(a) - age(b)).slice(allowance)) fresh.add(finding);
    }
  }
  return { fresh, gone: new Map([...gone].filter(([, count]) => count > 0)), renames };
}

async function addedLines(origin: string, path: string, times: Times): Promise<Set<number>> {
  const { diffArrays } = await import("diff");
  const earlier = await times.earlier();
  const linesOf = (text = ""): string[] => text.split("\n").map((line) => line.replace(/\s+/g, ""));
  const [before, after] = [earlier && (await readText(earlier, origin)), await readText(times.now, path)];
  const added = new Set<number>();
  let line = 1;
  for (const change of diffArrays(linesOf(before), linesOf(after), { maxEditLength: MAX_EDITED_LINES }) ??
    []) {
    if (change.removed) continue;
    for (const end = line + change.count; line < end; line++) if (change.added) added.add(line);
  }
  return added;
}
