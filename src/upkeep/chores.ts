import { raisesAnyCount, sizeOf } from "../baseline/baseline.ts";
import { parseBaseline } from "../baseline/read.ts";
import type { Run } from "../bot/wanted.ts";
import { planBaselines } from "../check/baselines.ts";
import type { Project } from "../check/project.ts";
import { scopeOf } from "../check/scope.ts";
import { type FileWrite, readText } from "../files/tree.ts";
import { plural } from "../words.ts";
import { acceptances } from "./accept.ts";

/** Each costs requests on every run. The rest wait for the next pull request. */
const MAX_CHORES = 50;

/** A change to one file that decides nothing, and so needs no ADR. */
export interface Chore extends FileWrite {
  what: string;
}

export async function choresOf(run: Run, project: Project): Promise<Chore[]> {
  const chores = await prunings(project);
  const accepted = await acceptances(run, project, MAX_CHORES - chores.length);
  chores.push(...accepted.map(({ path, content, status }) => ({ path, content, what: status })));
  return chores.slice(0, MAX_CHORES);
}

/** The baselines without the findings that are gone: from these paths, or from anywhere. */
export async function prunings(project: Project, paths?: readonly string[]): Promise<Chore[]> {
  const { write, remove } = await planBaselines(project, await scopeOf(project, { paths }), "prune");
  const chores: Chore[] = remove.map((path) => ({
    path,
    content: null,
    what: "Deleted, as its rule is gone",
  }));
  for (const { path, content: bytes } of write) {
    const content = bytes.toString();
    const before = parseBaseline((await readText(project.tree, path)) ?? "", path);
    const after = parseBaseline(content, path);
    // The gate must take it for a pruning too.
    if (raisesAnyCount(before, after)) continue;
    const gone = sizeOf(before) - sizeOf(after);
    const what =
      gone > 0 ? `${plural(gone, "finding")} gone, ${sizeOf(after)} left` : "Follows renamed files";
    chores.push({ path, content, what });
  }
  return chores;
}
