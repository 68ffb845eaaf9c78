import { baselineOf, type Site, within } from "../baseline/baseline.ts";
import { reformatBaseline } from "../baseline/write.ts";
import { readText } from "../files/tree.ts";
import { type FileContent, writeFiles } from "../files/write.ts";
import { baselinePathOf } from "../rule/paths.ts";
import { baselineAllowances, orphanedBaselines } from "./allowance.ts";
import { type Project, scanToday } from "./project.ts";
import type { Scope } from "./scope.ts";
import { standingsOf } from "./standing.ts";

/** `update` records all of today's findings. `prune` only drops those that are gone, and so needs no ADR. */
export type BaselineMode = "update" | "prune";

export interface BaselinePlan {
  write: FileContent[];
  remove: string[];
}

/** The baseline files that would change. The entries of files that were not looked at stay as they are. */
export async function planBaselines(
  project: Project,
  scope: Scope,
  mode: BaselineMode,
): Promise<BaselinePlan> {
  const allowances = await baselineAllowances(project);
  const standings = await standingsOf(project, scope, await scanToday(project, scope.files), allowances);
  const isRecorded = ({ path }: Site): boolean => mode === "update" && scope.includes(path);
  const write: FileContent[] = [];
  const inUse = new Set<string>();
  for (const [index, { allowed, entries, fresh, gone, unseen }] of standings.entries()) {
    const { rule } = allowed;
    // A renamed variable gives another fingerprint, which the gate could not tell from a new finding's.
    const old = [...entries].map(([now, entry]) =>
      isRecorded(now) || now.fingerprint === entry.fingerprint ? now : entry,
    );
    const kept = [...unseen.files, ...within(gone, (path) => !scope.includes(path)).files];
    const baseline = baselineOf(rule, [...old, ...[...fresh].filter(isRecorded)], {
      rule,
      files: new Map(kept),
    });
    const home = baselinePathOf(project.rules[index] ?? { id: rule });
    const from = allowances[index]?.path ?? home;
    const path = mode === "update" ? home : from;
    inUse.add(path);
    // A file that says the same is left alone, however a formatter has laid it out.
    if (path === from && reformatBaseline(baseline, "") === reformatBaseline(allowed, "")) continue;
    write.push({ path, content: reformatBaseline(baseline, (await readText(project.tree, from)) ?? "") });
  }
  // An orphan may belong to a renamed rule that this run leaves out.
  const isJudged = (path: string): boolean =>
    !project.isNarrowed || allowances.some((each) => each.path === path);
  return {
    write,
    remove: (await orphanedBaselines(project)).filter((path) => !inUse.has(path) && isJudged(path)),
  };
}

export function applyBaselines(root: string, { write, remove }: BaselinePlan): void {
  writeFiles(root, write, remove);
}
