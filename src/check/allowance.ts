import { type Baseline, baselineOf, overlap, sizeOf } from "../baseline/baseline.ts";
import { readBaseline } from "../baseline/read.ts";
import { Failure } from "../failure.ts";
import { hasPath } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { atTop, BASELINE_FOLDER, baselinePathOf, inHomes } from "../rule/paths.ts";
import { isProjectRule } from "../rule/rule.ts";
import type { Finding } from "../scan/finding.ts";
import { earlierFindings, projectFindings } from "./analyses.ts";
import type { Base } from "./base.ts";
import { baselinePasts, basePast, type Past } from "./past.ts";
import { type Project, scanToday } from "./project.ts";

/** The findings of one rule that are not new. */
export interface Allowance {
  allowed: Baseline;
  earlier: Past;
}

export interface BaselineAllowance extends Allowance {
  /** The file that lists them. For a rule that was renamed, it has the old name. */
  path: string;
}

/** One for each of the project's rules, in their order. A file that is not wanted counts as empty, unless a project rule may need it. */
export async function baselineAllowances(
  project: Project,
  isWanted: (path: string) => boolean = () => true,
): Promise<BaselineAllowance[]> {
  const pastOf = baselinePasts(project);
  const inherited = await inheritedBaselines(project);
  const allowances: BaselineAllowance[] = [];
  for (const rule of project.rules) {
    const { id } = rule;
    const path = inherited.get(id) ?? baselinePathOf(rule);
    const allowed =
      isWanted(path) || isProjectRule(rule) ? await readBaseline(project.tree, id, path) : baselineOf(id, []);
    allowances.push({ path, allowed, earlier: pastOf(path) });
  }
  return allowances;
}

/** The baseline files that no rule is named after. A rule whose file is empty may only have failed to be saved. */
export async function orphanedBaselines({ tree, installed, emptyRuleFiles }: Project): Promise<string[]> {
  const emptied = emptyRuleFiles.map((path) => ({ id: path.replace(/.*\/|\.\w+$/g, ""), path }));
  const owned = new Set([...installed.values(), ...emptied].map(baselinePathOf));
  const isBaseline = (path: string): boolean =>
    path.endsWith(".json") && atTop(path).startsWith(`${BASELINE_FOLDER}/`);
  return inHomes(await tree.paths()).filter((path) => isBaseline(path) && !owned.has(path));
}

/** The id of a rule without a baseline → the orphaned one that lists most of what it finds in the same files. */
async function inheritedBaselines(project: Project): Promise<Map<string, string>> {
  const paths = await project.tree.paths();
  const heirs = new Set(
    project.rules.filter((rule) => !hasPath(paths, baselinePathOf(rule))).map(({ id }) => id),
  );
  const inherited = new Map<string, string>();
  for (const orphan of heirs.size > 0 ? await orphanedBaselines(project) : []) {
    const listed = await readBaseline(project.tree, "", orphan).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
    });
    if (!listed) continue;
    const { findings } = await scanToday(project, [...listed.files.keys()]);
    for (const [rule, own] of groupBy(
      [...findings, ...(await projectFindings(project))],
      (finding) => finding.rule,
    )) {
      const found = baselineOf(rule, own);
      const shared = [...found.files].reduce(
        (sum, [path, counts]) => sum + overlap(counts, listed.files.get(path)),
        0,
      );
      if (shared === 0 || shared * 2 < Math.min(sizeOf(found), sizeOf(listed)) || !heirs.delete(rule))
        continue;
      inherited.set(rule, orphan);
      break;
    }
  }
  return inherited;
}

/** What the rules find in the base. The files that did not change have what they have today. */
export async function baseAllowances(
  project: Project,
  base: Base,
  today: readonly Finding[],
  baselines: readonly Allowance[],
): Promise<Allowance[]> {
  const paths = base.changed.filter((path) => !project.isIgnored(path));
  const { scan, past, tree } = await basePast(project, base, paths);
  const untouched = today.filter(({ path }) => !base.isChanged(path));
  const byRule = groupBy([...scan.findings, ...untouched], ({ rule }) => rule);
  const allowances: Allowance[] = [];
  for (const [index, rule] of project.rules.entries()) {
    const found = isProjectRule(rule)
      ? await earlierFindings(project, rule.id, tree)
      : (byRule.get(rule.id) ?? []);
    // Where a project rule cannot judge the base, its baseline must do.
    allowances.push(
      (!found && baselines[index]) || { allowed: baselineOf(rule.id, found ?? []), earlier: past },
    );
  }
  return allowances;
}
