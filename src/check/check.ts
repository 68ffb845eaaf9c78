import { compare } from "../baseline/compare.ts";
import { groupBy } from "../group.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { adrsOf } from "./adrs.ts";
import { baseAllowances, baselineAllowances } from "./allowance.ts";
import { idleRuleNotes, orphanedBaselines, orphanNote, staleNotes } from "./notes.ts";
import { type Project, scanToday } from "./project.ts";
import type { JudgedFinding, Report, State, Tally } from "./report.ts";
import type { Scope } from "./scope.ts";

/** Runs the project's rules on the scope and says which findings are new. */
export async function check(project: Project, scope: Scope): Promise<Report> {
  const { rules } = project;
  const { base } = scope;
  // Read even where the base decides, so that the change which breaks a baseline is the one that fails.
  const baselines = await baselineAllowances(project);
  const scan = await scanToday(project, scope.files);
  const allowances = base ? await baseAllowances(project, scope, base, scan.findings) : baselines;
  const byRule = groupBy(scan.findings, ({ rule }) => rule);
  const adrs = await adrsOf(project, rules);

  const states = new Map<Finding, State>();
  const tallies: Tally[] = [];
  const stale: Note[] = (await orphanedBaselines(project)).map(orphanNote);
  for (const [index, { allowed, ...times }] of allowances.entries()) {
    const { rule } = allowed;
    const findings = byRule.get(rule) ?? [];
    const { fresh, renames, gone: goneAnywhere } = await compare(findings, allowed, times);
    const gone = new Map([...goneAnywhere].filter(([path]) => scope.includes(path)));
    const counts = { new: 0, baselined: 0, suppressed: 0 };
    for (const finding of findings) {
      const state = finding.suppressed ? "suppressed" : fresh.has(finding) ? "new" : "baselined";
      states.set(finding, state);
      counts[state]++;
    }
    const fixed = [...gone.values()].reduce((sum, count) => sum + count, 0);
    tallies.push({
      rule,
      severity: rules[index]?.documents[0].severity ?? "hint",
      adr: adrs.get(rule),
      ...counts,
      fixed,
    });
    if (!base) stale.push(...staleNotes(rule, { gone, renames }));
  }

  const findings = scan.findings.map(
    (finding): JudgedFinding => ({
      ...finding,
      state: states.get(finding) ?? "new",
      adr: adrs.get(finding.rule),
    }),
  );
  return {
    pass: !findings.some(({ state, severity }) => state === "new" && severity === "error"),
    base: base?.tree.commit,
    findings,
    rules: tallies,
    notes: [...scope.notes, ...scan.notes, ...(await idleRuleNotes(project)), ...stale],
    files: scan.scanned.length,
    sources: scan.sources,
  };
}
