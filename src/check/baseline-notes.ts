import { total, within } from "../baseline/baseline.ts";
import { hasPath } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { baselinePathOf } from "../rule/paths.ts";
import type { Finding, Note } from "../scan/finding.ts";
import { plural, someOf } from "../words.ts";
import { type BaselineAllowance, orphanedBaselines } from "./allowance.ts";
import type { Base } from "./base.ts";
import type { Project } from "./project.ts";
import type { Tally } from "./report.ts";
import type { Scope } from "./scope.ts";
import type { Standing } from "./standing.ts";

const PRUNE = "Run `linter-miner check --prune-baseline`.";

/** On baselines that no rule is named after, and on rules that a change leaves without the one that they need. */
export async function baselineNotes(
  project: Project,
  baselines: readonly BaselineAllowance[],
  tallies: readonly Tally[],
  base: Base | undefined,
): Promise<Note[]> {
  const paths = await project.tree.paths();
  const orphans = (await orphanedBaselines(project)).flatMap((path): Note[] => {
    const heir = project.rules[baselines.findIndex((baseline) => baseline.path === path)];
    if (!heir && project.isNarrowed) return [];
    const message = heir
      ? `Its rule now seems to be called ${heir.id}, and is judged by it. Rename this file to ${baselinePathOf(heir)}.`
      : `Its rule is gone. ${PRUNE}`;
    return [{ code: "stale-baseline", path, message }];
  });
  const missing = tallies.flatMap(({ rule, severity, baselined }, index): Note[] => {
    const path = baselines[index]?.path ?? "";
    const isTouched = base?.isChanged(project.rules[index]?.path ?? "") || hasPath(base?.changed ?? [], path);
    if (!isTouched || severity !== "error" || baselined === 0 || hasPath(paths, path)) return [];
    const message = `${rule} has ${plural(baselined, "old finding")} and no baseline, so it will fail once this is merged. Run \`linter-miner check --update-baseline\`.`;
    return [{ code: "missing-baseline", path, message }];
  });
  return [...orphans, ...missing];
}

/** Where pruning would change the baseline file at `path`. */
export function staleNotes(path: string, { gone, entries }: Standing, scope: Scope): Note[] {
  const moves = [...entries]
    .filter(([now, old]) => now.path !== old.path && now.fingerprint === old.fingerprint)
    .map(([now, old]) => `code moved from ${old.path} to ${now.path}`);
  const losses = [...within(gone, scope.includes).files].map(
    ([from, counts]) => `${plural(total(counts), "finding")} gone from ${from}`,
  );
  const stale = [...losses, ...new Set(moves)];
  if (stale.length === 0) return [];
  return [{ code: "stale-baseline", path, message: `The baseline is stale: ${someOf(stale)}. ${PRUNE}` }];
}

export function leftNotes(rule: string, findings: readonly Finding[]): Note[] {
  return [...groupBy(findings, ({ path }) => path)].map(([path, own]) => ({
    code: "left-rule",
    path,
    line: own[0]?.line,
    message: `${rule} does not cover this file, so ${plural(own.length, "old finding")} here left its reach unfixed.`,
  }));
}
