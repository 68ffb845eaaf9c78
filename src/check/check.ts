import { sizeOf, within } from "../baseline/baseline.ts";
import { groupBy } from "../group.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { adrsOf } from "./adrs.ts";
import { type BaselineAllowance, baseAllowances, baselineAllowances } from "./allowance.ts";
import { withAnalyses } from "./analyses.ts";
import type { Base } from "./base.ts";
import { baselineNotes, leftNotes, staleNotes } from "./baseline-notes.ts";
import { shownFixes } from "./fix-shown.ts";
import { idleRuleNotes, unreadRuleNotes, unreadSourceNotes } from "./notes.ts";
import { type Project, scanToday } from "./project.ts";
import { leftReach } from "./reach.ts";
import type { JudgedFinding, Report, State, Tally } from "./report.ts";
import { namedTest, type Scope } from "./scope.ts";
import { newlySuppressed, possibleOrigins, type Standing, standingsOf } from "./standing.ts";

export interface CheckOptions {
  /** More new findings of severity `warning` than this fail too. */
  maxWarnings?: number;
  /** Where it was read already. */
  background?: Background;
  /**
   * Spares the search for what has left the scope, the vetting of fixes, and the notes on the whole project. The
   * tallies are then rough.
   */
  findingsOnly?: boolean;
}

/** What a check reads whatever its scope. */
export interface Background {
  baselines: BaselineAllowance[];
  adrs: Map<string, string>;
}

/** Where a base decides, the baselines that changed are still read, so that the change which breaks one fails. */
export async function readBackground(project: Project, base?: Base): Promise<Background> {
  const baselines = await baselineAllowances(project, base?.isChanged);
  return { baselines, adrs: await adrsOf(project, project.rules) };
}

/** Runs the project's rules on the scope and says which findings are new. */
export async function check(
  project: Project,
  scope: Scope,
  { maxWarnings, background, findingsOnly }: CheckOptions = {},
): Promise<Report> {
  const { rules } = project;
  const [base] = scope.bases;
  const { baselines, adrs } = background ?? (await readBackground(project, base));
  const matches = await scanToday(project, scope.files);
  const verdicts: Standing[][] = [];
  for (const base of scope.bases) {
    const allowances = await baseAllowances(project, base, matches.findings, baselines);
    verdicts.push(await standingsOf(project, scope, matches, allowances, base.touched));
  }
  const mayDiffer = findingsOnly
    ? (await project.tree.paths()).filter(possibleOrigins(matches, baselines))
    : undefined;
  const [standings = await standingsOf(project, scope, matches, baselines, mayDiffer), ...others] = verdicts;
  // A change can give a finding to a file that it does not touch, as a change to a schema does.
  const caused = verdicts.map((verdict) => new Set(verdict.flatMap(({ fresh }) => [...fresh])));
  const isNamed = namedTest(scope.named);
  const isCaused = (finding: Finding): boolean =>
    isNamed(finding.path) && caused.every((fresh) => fresh.has(finding));
  const scan = await withAnalyses(project, matches, scope.includes, isCaused);
  const left = await leftReach(project, findingsOnly ? [] : standings, base?.isChanged);
  const byRule = groupBy(scan.findings, ({ rule }) => rule);

  const answered: number[] = [];
  for (const standing of findingsOnly ? [] : standings)
    answered.push(await newlySuppressed(standing, byRule.get(standing.allowed.rule) ?? []));

  const states = new Map<Finding, State>();
  const stale: Note[][] = [];
  const tallies = standings.map((standing, index): Tally => {
    const { rule } = standing.allowed;
    // What any one of several bases has is not new, and what one of them lacks was not fixed here.
    const all = [standing, ...others.flatMap((verdict) => verdict[index] ?? [])];
    const counts = { new: 0, baselined: 0, suppressed: 0 };
    for (const finding of byRule.get(rule) ?? []) {
      const isNew = all.every(({ fresh }) => fresh.has(finding));
      const state = finding.suppressed ? "suppressed" : isNew ? "new" : "baselined";
      states.set(finding, state);
      counts[state]++;
    }
    const escaped = [...(left.get(rule) ?? [])].filter(([, entry]) => scope.includes(entry.path));
    const gone = Math.min(...all.map((each) => sizeOf(within(each.gone, scope.includes))));
    stale.push(
      leftNotes(
        rule,
        escaped.map(([finding]) => finding),
      ),
    );
    if (!base) stale.push(staleNotes(baselines[index]?.path ?? "", standing, scope));
    const severity = rules[index]?.documents[0].severity ?? "hint";
    const fixed = Math.max(0, gone - escaped.length - (answered[index] ?? 0));
    return { rule, severity, adr: adrs.get(rule), ...counts, fixed };
  });

  const fixable = scan.findings.filter((finding) => finding.fix && (states.get(finding) ?? "new") === "new");
  const fixes = await shownFixes(
    findingsOnly ? [] : fixable,
    scan.sources,
    project.memos?.findings(scope.files.length),
  );
  const findings = scan.findings.map(
    (finding): JudgedFinding => ({
      ...finding,
      ...(fixes.has(finding) && { fix: fixes.get(finding) }),
      state: states.get(finding) ?? "new",
      adr: adrs.get(finding.rule),
    }),
  );
  const fresh = groupBy(
    findings.filter(({ state }) => state === "new"),
    ({ severity }) => severity,
  );
  const hasTooManyWarnings = (fresh.get("warning")?.length ?? 0) > (maxWarnings ?? Number.POSITIVE_INFINITY);
  return {
    pass: !fresh.has("error") && !hasTooManyWarnings,
    base: base?.commit,
    exceededWarnings: hasTooManyWarnings ? maxWarnings : undefined,
    findings,
    rules: tallies,
    documents: new Map(rules.map(({ id, documents }) => [id, documents[0]])),
    notes: findingsOnly
      ? scan.notes
      : [
          ...scope.notes,
          ...(await unreadSourceNotes(project, scope, scan.scanned)),
          ...scan.notes,
          ...(await unreadRuleNotes(project.tree)),
          ...(await idleRuleNotes(project)),
          ...(await baselineNotes(project, baselines, tallies, base)),
          ...stale.flat(),
        ],
    files: scan.scanned.length,
    sources: scan.sources,
  };
}
