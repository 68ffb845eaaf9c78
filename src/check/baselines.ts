import { rmSync } from "node:fs";
import { join } from "node:path";
import { baselineOf } from "../baseline/baseline.ts";
import { compare } from "../baseline/compare.ts";
import { reformatBaseline } from "../baseline/write.ts";
import { resolveInside } from "../files/inside.ts";
import { readText } from "../files/tree.ts";
import { type FileContent, writeFiles } from "../files/write.ts";
import { groupBy } from "../group.ts";
import { baselinePath } from "../rule/paths.ts";
import { baselineAllowances } from "./allowance.ts";
import { orphanedBaselines } from "./notes.ts";
import { type Project, scanToday } from "./project.ts";
import type { Scope } from "./scope.ts";

/** `update` records all of today's findings. `prune` only drops those that are gone, and so needs no ADR. */
export type BaselineMode = "update" | "prune";

export interface BaselinePlan {
  write: FileContent[];
  remove: string[];
}

/** The baseline files that would change. Entries outside the scope stay as they are. */
export async function planBaselines(
  project: Project,
  scope: Scope,
  mode: BaselineMode,
): Promise<BaselinePlan> {
  const allowances = await baselineAllowances(project);
  const scan = await scanToday(project, scope.files);
  const byRule = groupBy(scan.findings, ({ rule }) => rule);
  const write: FileContent[] = [];
  for (const { allowed, ...times } of allowances) {
    const { rule } = allowed;
    const findings = byRule.get(rule) ?? [];
    const { fresh, renames } = await compare(findings, allowed, times);
    const recorded = baselineOf(
      rule,
      mode === "update" ? findings : findings.filter((each) => !fresh.has(each)),
    );
    const moved = new Set(renames.values());
    const kept = [...allowed.files].filter(([path]) => !scope.includes(path) && !moved.has(path));
    const files = new Map([...kept, ...recorded.files]);
    // A file that says the same is left alone, however a formatter has laid it out.
    if (reformatBaseline({ rule, files }, "") === reformatBaseline(allowed, "")) continue;
    const path = baselinePath(rule);
    write.push({
      path,
      content: reformatBaseline({ rule, files }, (await readText(project.tree, path)) ?? ""),
    });
  }
  return { write, remove: await orphanedBaselines(project) };
}

export function applyBaselines(root: string, { write, remove }: BaselinePlan): void {
  writeFiles(root, write);
  for (const path of remove) if (resolveInside(root, path)) rmSync(join(root, path));
}
