import { type Baseline, baselineOf, idOf, overlap, total, within } from "../baseline/baseline.ts";
import { hasPath } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { isProjectRule } from "../rule/rule.ts";
import type { Finding } from "../scan/finding.ts";
import type { Scan } from "../scan/scan.ts";
import type { Allowance } from "./allowance.ts";
import { analysisOf, projectFindings } from "./analyses.ts";
import { type Comparison, compare } from "./compare.ts";
import { type Project, scanToday } from "./project.ts";
import { type Scope, selfAndFolders } from "./scope.ts";

/** How one rule's findings stand against what is allowed. They may include some from outside the scope. */
export interface Standing extends Comparison, Allowance {
  /** The entries of files that were not looked at, of which nothing is known. */
  unseen: Baseline;
}

/** `mayDiffer` are those of today's files that can have gained or lost a finding at all. */
export async function standingsOf(
  project: Project,
  scope: Scope,
  scan: Scan,
  allowances: readonly Allowance[],
  mayDiffer?: readonly string[],
): Promise<Standing[]> {
  const { tree } = project;
  const paths = await tree.paths();
  const others = (mayDiffer ?? paths).filter((path) => !scope.includes(path) && !project.isIgnored(path));
  // A project rule reads the whole tree, but for the files that it skips.
  const skippedBy = new Map<string, Set<string>>();
  for (const rule of project.rules.filter(isProjectRule))
    skippedBy.set(rule.id, new Set((await analysisOf(project, rule)).skipped));
  const partial = allowances.filter(({ allowed }) => !skippedBy.has(allowed.rule));
  const wider = await scanToday(
    project,
    others.length > 0 ? others.filter(matters(scope, scan, partial)) : [],
  );
  const scanned = new Set(wider.scanned);
  const unread = new Set([...scan.skipped, ...((await tree.gaps?.())?.keys() ?? [])]);
  const isSeenBy = (rule: string, path: string): boolean => {
    if (!hasPath(paths, path)) return !selfAndFolders(path).some((each) => unread.has(each));
    const skipped = skippedBy.get(rule);
    return skipped ? !skipped.has(path) : scanned.has(path) || (scope.includes(path) && !unread.has(path));
  };
  const byRule = byRuleOf([...scan.findings, ...wider.findings, ...(await projectFindings(project))]);
  const standings: Standing[] = [];
  for (const { allowed, earlier } of allowances) {
    const isSeen = (path: string): boolean => isSeenBy(allowed.rule, path);
    const comparison = await compare(byRule.get(allowed.rule) ?? [], within(allowed, isSeen), {
      now: tree,
      earlier,
    });
    standings.push({ ...comparison, allowed, earlier, unseen: within(allowed, (path) => !isSeen(path)) });
  }
  return standings;
}

/** How many of the entries that are gone were answered with a comment, and not fixed. */
export async function newlySuppressed(
  { gone, earlier }: Standing,
  findings: readonly Finding[],
): Promise<number> {
  const isGone = ({ rule, suppressed, path, fingerprint }: Finding): boolean =>
    suppressed && rule === gone.rule && gone.files.get(path)?.has(fingerprint) === true;
  let count = 0;
  for (const [now, ...twins] of groupBy(findings.filter(isGone), idOf).values()) {
    if (!now) continue;
    const [era] = await earlier.eras();
    const then = await (now.document.analysis ? era?.projectFindings(now.rule) : era?.findingsIn(now.path));
    const before = (then ?? []).filter((old) => isGone(old) && idOf(old) === idOf(now)).length;
    count += Math.min(
      Math.max(0, 1 + twins.length - before),
      gone.files.get(now.path)?.get(now.fingerprint) ?? 0,
    );
  }
  return count;
}

const byRuleOf = (findings: readonly Finding[]): Map<string, Finding[]> =>
  groupBy(findings, ({ rule }) => rule);

const exceeds = (a: Baseline, b: Baseline): boolean =>
  [...a.files].some(([path, counts]) => overlap(counts, b.files.get(path)) < total(counts));

/** A finding that has appeared may have come from any file with an entry of its rule. */
export function possibleOrigins(scan: Scan, allowances: readonly Allowance[]): (path: string) => boolean {
  const byRule = byRuleOf(scan.findings);
  const origins = new Set(
    allowances
      .filter(({ allowed }) => exceeds(baselineOf(allowed.rule, byRule.get(allowed.rule) ?? []), allowed))
      .flatMap(({ allowed }) => [...allowed.files.keys()]),
  );
  return (path) => origins.has(path);
}

/** Which files outside the scope must be read too. A finding that is gone from it may have moved to any of them. */
function matters(scope: Scope, scan: Scan, allowances: readonly Allowance[]): (path: string) => boolean {
  const byRule = byRuleOf(scan.findings);
  const hasLost = ({ allowed }: Allowance): boolean =>
    exceeds(within(allowed, scope.includes), baselineOf(allowed.rule, byRule.get(allowed.rule) ?? []));
  return allowances.some(hasLost) ? () => true : possibleOrigins(scan, allowances);
}
