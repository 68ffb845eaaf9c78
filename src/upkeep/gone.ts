import type { Project } from "../check/project.ts";
import { commitTree } from "../git/trees.ts";
import type { Health } from "./health.ts";
import { rulesFor } from "./replay.ts";

/** Rule id → what it was about and is no longer there, a sentence each. */
export async function goneSubjects(
  project: Project,
  healths: readonly Health[],
): Promise<Map<string, string[]>> {
  const gone = new Map<string, string[]>();
  for (const health of healths) gone.set(health.rule.id, await goneFiles(project, health));
  return gone;
}

/** A rule that never covered a file has a fault in its globs, which `check` reports. */
async function goneFiles(project: Project, { rule, covered, versions }: Health): Promise<string[]> {
  const decided = versions.at(-1);
  if (covered.length > 0 || !decided) return [];
  const paths = await (await commitTree(project.repository, decided.commit)).paths();
  const hadFiles = paths.some((path) => rulesFor(project, path).includes(rule.id));
  return hadFiles ? ["None of the files that it covered is left."] : [];
}
