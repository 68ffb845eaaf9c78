import { z } from "zod";
import { digest } from "../bot/branch.ts";
import { isCovered, type Project, typesIn } from "../check/project.ts";
import { freeTrees } from "../engine/engine.ts";
import type { Cache } from "../files/cache.ts";
import { CODE_VERSION } from "../files/version.ts";
import { readBlob } from "../git/blobs.ts";
import { treeOnDemand } from "../git/trees.ts";
import { groupBy } from "../group.ts";
import type { Log } from "../log.ts";
import { isTyped } from "../rule/where.ts";
import type { Finding } from "../scan/finding.ts";
import { contentOf } from "../scan/source.ts";
import type { Types } from "../types/types.ts";
import type { Landing } from "./landings.ts";

const MAX_FILE_CHANGES = 50_000;
const CACHE_NAME = "health";

const effectSchema = z.object({
  rule: z.string(),
  /** By how much the commit changed each count. */
  open: z.int(),
  suppressed: z.int(),
  /** The file of each finding that it rewrote or deleted. */
  fixed: z.array(z.string()),
  suppressions: z.array(z.object({ path: z.string(), reason: z.string() })),
});
const cacheSchema = z.object({ key: z.string(), effects: z.record(z.string(), z.array(effectSchema)) });

/** What one commit did to the findings of one rule. */
export type Effect = z.output<typeof effectSchema>;

export interface Replayed extends Landing {
  effects: Effect[];
}

/**
 * Runs today's rules on both sides of each commit, newest first.
 * It stops early at the limit, and at a file that a partial clone lacks.
 */
export async function replay(
  project: Project,
  landings: readonly Landing[],
  { cache, log }: { cache: Cache; log: Log },
): Promise<Replayed[]> {
  const key = digest([CODE_VERSION, project.rules, project.config.check]);
  const stored = cacheSchema.safeParse(cache.read(CACHE_NAME)).data;
  const known = stored?.key === key ? stored.effects : {};
  const findingsOf = blobScanner(project);
  const replayed: Replayed[] = [];
  let room = MAX_FILE_CHANGES;
  for (const landing of landings) {
    const changes = landing.changes.filter(({ path }) => isCovered(project, path));
    room -= changes.length;
    if (room < 0) break;
    log.progress(`Replaying the installed rules: commit ${replayed.length + 1} of ${landings.length}`);
    const typesAt = (revision: string): Types => typesIn(project, treeOnDemand(project.repository, revision));
    const types = { after: typesAt(landing.commit), before: typesAt(`${landing.commit}^`) };
    const effects = known[landing.commit] ?? (await effectsOf(changes, findingsOf, types));
    if (!effects) break;
    replayed.push({ ...landing, effects });
  }
  log.progress("");
  if (replayed.some(({ commit }) => !known[commit])) {
    const effects = Object.fromEntries(replayed.map(({ commit, effects }) => [commit, effects]));
    cache.write(CACHE_NAME, { key, effects });
  }
  return replayed;
}

type BlobScanner = (path: string, blob: string | undefined, types: Types) => Promise<Finding[] | undefined>;

/** One commit's old side of a file is the new side of the one before it, so the last result is kept, unless it depends on other files. */
function blobScanner({ repository, scanner, rules }: Project): BlobScanner {
  const hasTypes = rules.some(({ documents }) => documents.some(isTyped));
  const last = new Map<string, { blob: string; findings: Finding[] }>();
  return async (path, blob, types) => {
    if (!blob) return [];
    if (hasTypes || last.get(path)?.blob !== blob) {
      const bytes = await readBlob(repository, blob);
      if (!bytes) return undefined;
      const content = contentOf(bytes);
      const findings =
        "source" in content ? (await scanner.scanText(path, content.source, types)).findings : [];
      last.set(path, { blob, findings });
      await freeTrees();
    }
    return last.get(path)?.findings;
  };
}

async function effectsOf(
  changes: Landing["changes"],
  findingsOf: BlobScanner,
  types: Record<"after" | "before", Types>,
): Promise<Effect[] | undefined> {
  const sides: Record<"after" | "before", Finding[][]> = { after: [], before: [] };
  for (const change of changes) {
    for (const side of ["after", "before"] as const) {
      const findings = await findingsOf(change.path, change[side], types[side]);
      if (!findings) return undefined;
      sides[side].push(findings);
    }
  }
  const before = groupBy(sides.before.flat(), ({ rule }) => rule);
  const after = groupBy(sides.after.flat(), ({ rule }) => rule);
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((rule) => effectOf(rule, before.get(rule) ?? [], after.get(rule) ?? []))
    .filter(({ open, suppressed }) => open !== 0 || suppressed !== 0);
}

/** Counts are net for the commit, so a finding that moves or is edited is neither fixed nor added. */
function effectOf(rule: string, before: readonly Finding[], after: readonly Finding[]): Effect {
  const hidden = (findings: readonly Finding[]): Finding[] => findings.filter(({ suppressed }) => suppressed);
  const suppressed = hidden(after).length - hidden(before).length;
  const gone = surplus(before, after, ({ path }) => path);
  const added = surplus(hidden(after), hidden(before), ({ reason = "" }) => reason);
  return {
    rule,
    open: after.length - before.length - suppressed,
    suppressed,
    fixed: gone.slice(0, Math.max(0, before.length - after.length)).map(({ path }) => path),
    suppressions: added.slice(0, Math.max(0, suppressed)).map(({ path, reason = "" }) => ({ path, reason })),
  };
}

/** Those of `findings` that `others` has no counterpart for. */
function surplus(
  findings: readonly Finding[],
  others: readonly Finding[],
  keyOf: (finding: Finding) => string,
): Finding[] {
  const counterparts = groupBy(others, keyOf);
  return findings.filter((finding) => !counterparts.get(keyOf(finding))?.pop());
}
