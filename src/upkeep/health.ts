import { sizeOf } from "../baseline/baseline.ts";
import { parseBaseline } from "../baseline/read.ts";
import { adrsOf } from "../check/adrs.ts";
import { baselineAllowances } from "../check/allowance.ts";
import { earlierFindings } from "../check/analyses.ts";
import { compare } from "../check/compare.ts";
import { coverageOf, isCovered, type Project } from "../check/project.ts";
import { attempt, Failure } from "../failure.ts";
import type { Cache } from "../files/cache.ts";
import { decode } from "../files/tree.ts";
import { firstParents } from "../git/ancestry.ts";
import { readBlob } from "../git/blobs.ts";
import type { Repository } from "../git/repository.ts";
import type { CommitTree } from "../git/trees.ts";
import { groupBy } from "../group.ts";
import type { Log } from "../log.ts";
import type { Place } from "../rule/candidate.ts";
import { baselinePathOf } from "../rule/paths.ts";
import type { Rule, Severity } from "../rule/rule.ts";
import { isProjectRule, severityOf } from "../rule/rule.ts";
import type { Finding } from "../scan/finding.ts";
import { scanWith } from "../scan/scan.ts";
import { type Dated, datedOf, type Landing, landingsOf } from "./landings.ts";
import { type Effect, type Replayed, replay } from "./replay.ts";
import { ruleHistory, type Version, versionsOf } from "./versions.ts";

const MAX_COMMITS = 10_000;

/** The counts after a commit. */
export interface Point extends Dated {
  /** Findings that no comment suppresses. */
  open: number;
  suppressed: number;
  /** How many findings the baseline allowed. */
  baseline: number;
}

export interface Suppression extends Place {
  reason: string;
  /** Absent where it is older than the burn-down. */
  added?: Dated;
}

/** How an installed rule has done since it was installed. */
export interface Health {
  rule: Rule;
  severity: Severity;
  adr: string | undefined;
  /** Oldest first. None while the rule is not committed. */
  versions: Version[];
  /** Oldest first: the start, each commit that changed a count or the rule, and `HEAD`. */
  burnDown: Point[];
  /** Whether the burn-down reaches back to the day when the rule was installed. */
  isComplete: boolean;
  /** Each finding that was rewritten or deleted since the start, newest first. */
  fixed: (Dated & { path: string })[];
  findings: (Place & { state: "new" | "baselined" })[];
  suppressions: Suppression[];
  /** The files that it applies to. */
  covered: string[];
}

/** The rules, baselines and ADRs are the project's. The code and its history are those of `head`. */
export async function readHealth(
  project: Project,
  head: CommitTree,
  options: { cache: Cache; log: Log },
): Promise<Health[]> {
  const { repository, rules } = project;
  if (rules.length === 0) return [];
  const history = await ruleHistory(repository, head.commit);
  const installs = rules.flatMap(({ id }) => versionsOf(history, id)[0] ?? []);
  const landings = await landingsSince(repository, head.commit, installs);
  const replayed = await replay(project, landings.slice(0, -1), options);

  const paths = (await head.paths()).filter((path) => isCovered(project, path));
  const coveredBy = coverageOf(project, paths);
  const found = groupBy((await scanWith(project.scanner, head, { paths })).findings, ({ rule }) => rule);
  const adrs = await adrsOf(project, rules);
  const allowances = await baselineAllowances(project);
  const healths: Health[] = [];
  for (const [index, { allowed, earlier }] of allowances.entries()) {
    const rule = rules[index];
    if (!rule) continue;
    const findings =
      (isProjectRule(rule) ? await earlierFindings(project, rule.id, head) : found.get(rule.id)) ?? [];
    const open = findings.filter(({ suppressed }) => !suppressed);
    const { fresh } = await compare(findings, allowed, { now: head, earlier });
    const own = versionsOf(history, rule.id);
    const age = own[0] ? landings.findIndex(({ commit }) => commit === own[0]?.commit) : 0;
    // A project rule would read the whole tree of every commit, so it is not replayed.
    const since = isProjectRule(rule) ? [] : replayed.slice(0, age < 0 ? undefined : age);
    const today = { open: open.length, suppressed: findings.length - open.length, baseline: sizeOf(allowed) };
    healths.push({
      rule,
      severity: severityOf(rule),
      adr: adrs.get(rule.id),
      versions: own,
      burnDown: await burnDownOf(repository, rule, own, today, since, landings[since.length]),
      isComplete: since.length === age,
      fixed: since.flatMap((landing) =>
        (effectOn(rule.id, landing)?.fixed ?? []).map((path) => ({ ...datedOf(landing), path })),
      ),
      findings: open.map((one) => ({
        path: one.path,
        line: one.line,
        state: fresh.has(one) ? "new" : "baselined",
      })),
      suppressions: suppressionsOf(rule.id, findings, since),
      covered: coveredBy(rule),
    });
  }
  return healths;
}

/** From `head` back to the oldest of `starts`, which is the last of the list. */
async function landingsSince(
  repository: Repository,
  head: string,
  starts: readonly Dated[],
): Promise<Landing[]> {
  const commits = await firstParents(repository, head, MAX_COMMITS);
  const ages = starts.map(({ commit }) => commits.indexOf(commit) + 1 || commits.length);
  return landingsOf(repository, head, { limit: Math.max(1, ...ages) });
}

function effectOn(id: string, { effects }: Replayed): Effect | undefined {
  return effects.find(({ rule }) => rule === id);
}

/** Counts back from today, undoing one commit after another. */
async function burnDownOf(
  repository: Repository,
  rule: Rule,
  versions: readonly Version[],
  today: Omit<Point, keyof Dated>,
  since: readonly Replayed[],
  start: Dated | undefined,
): Promise<Point[]> {
  const points: Point[] = [];
  let counts = today;
  for (const landing of since) {
    const effect = effectOn(rule.id, landing);
    const change = landing.changes.find(({ path }) => path === baselinePathOf(rule));
    const baseline = (change && (await baselineSize(repository, change.before))) ?? counts.baseline;
    const isVersion = versions.some(({ commit }) => commit === landing.commit);
    if (points.length === 0 || effect || isVersion || baseline !== counts.baseline) {
      points.push({ ...datedOf(landing), ...counts });
    }
    counts = {
      open: counts.open - (effect?.open ?? 0),
      suppressed: counts.suppressed - (effect?.suppressed ?? 0),
      baseline,
    };
  }
  if (start) points.push({ ...datedOf(start), ...counts });
  return points.reverse();
}

/** Nothing where the file could not be read at the time. */
async function baselineSize(repository: Repository, blob: string | undefined): Promise<number | undefined> {
  if (!blob) return 0;
  const bytes = await readBlob(repository, blob);
  const baseline = bytes && attempt(() => parseBaseline(decode(bytes), blob));
  return baseline && !(baseline instanceof Failure) ? sizeOf(baseline) : undefined;
}

/** Today's suppressions, each with the latest commit that added one like it. */
function suppressionsOf(id: string, findings: readonly Finding[], since: readonly Replayed[]): Suppression[] {
  const suppressions = findings
    .filter(({ suppressed }) => suppressed)
    .map(({ path, line, reason = "" }): Suppression => ({ path, line, reason }));
  let additions = since.flatMap((landing) =>
    (effectOn(id, landing)?.suppressions ?? []).map((one) => ({ ...one, added: datedOf(landing) })),
  );
  // Its file may have been renamed since, or its reason reworded.
  for (const keys of [["path", "reason"], ["reason"], ["path"]] as const) {
    additions = additions.filter((addition) => {
      const same = suppressions.findLast(
        (one) => !one.added && keys.every((key) => one[key] === addition[key]),
      );
      if (same) same.added = addition.added;
      return !same;
    });
  }
  return suppressions;
}
