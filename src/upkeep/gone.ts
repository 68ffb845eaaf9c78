import { coverageOf, type Project } from "../check/project.ts";
import { missingApis } from "../evidence/possible.ts";
import { openSnapshot, type Snapshot, type SnapshotOptions } from "../evidence/snapshot.ts";
import { type CommitTree, commitTree } from "../git/trees.ts";
import { sourceTest } from "../history/scope.ts";
import { saysGenerated } from "../lang/roles.ts";
import { candidateOf } from "../rule/written.ts";
import type { Health } from "./health.ts";

/**
 * Rule id → what was there when the rule last changed and is there no longer, a sentence each.
 * What was missing even then is no news: a rule may be meant to keep a library out.
 */
export async function goneSubjects(
  project: Project,
  healths: readonly Health[],
  options: SnapshotOptions,
): Promise<Map<string, string[]>> {
  const gone = new Map<string, string[]>();
  let snapshot: Snapshot | undefined;
  for (const { rule, covered, versions } of healths) {
    const decided = versions.at(-1);
    if (!decided) continue;
    if (covered.length === 0) {
      const paths = await (await commitTree(project.repository, decided.commit)).paths();
      const hadFiles = coverageOf(project, paths)(rule).length > 0;
      if (hadFiles) gone.set(rule.id, ["None of the files that it covered is left."]);
      continue;
    }
    snapshot ??= await openSnapshot(project.repository, options);
    const candidate = candidateOf(rule, []);
    const missing = await missingApis(candidate, snapshot);
    if (missing.length === 0) continue;
    const then = await groundsAt(snapshot, await commitTree(project.repository, decided.commit));
    const known = await missingApis(candidate, then);
    gone.set(
      rule.id,
      missing.filter((sentence) => !known.includes(sentence)),
    );
  }
  options.log.progress("");
  return gone;
}

async function groundsAt(snapshot: Snapshot, tree: CommitTree): Promise<Snapshot> {
  const isSource = await sourceTest(tree, snapshot.config.mine.ignore);
  const sources = new Map<string, string>();
  for (const [path, blob] of tree.blobs) {
    const text = isSource(path) ? await snapshot.textOf(blob) : undefined;
    if (text !== undefined && !saysGenerated(text)) sources.set(path, text);
  }
  return { ...snapshot, tree, sources, sourcePaths: [...sources.keys()] };
}
