import { type Baseline, raisesAnyCount } from "../baseline/baseline.ts";
import { parseBaseline } from "../baseline/read.ts";
import { Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { BASELINE_FOLDER } from "../rule/paths.ts";
import { attempt } from "./attempt.ts";
import type { Problem, PullRequest } from "./pull.ts";

/** The baseline files that allow more than they did, and those that cannot be read. */
export async function raisedBaselines(pull: PullRequest): Promise<{ paths: string[]; problems: Problem[] }> {
  const paths: string[] = [];
  const problems: Problem[] = [];
  for (const { path, from, isRemoved } of pull.changes) {
    if (isRemoved || !path.startsWith(`${BASELINE_FOLDER}/`) || !path.endsWith(".json")) continue;
    const after = await baselineAt(pull.head, path);
    // The file's name says whose baseline it is, so one that moved is another rule's, and new.
    const before = from === path ? await baselineAt(pull.start, path) : undefined;
    if (after instanceof Failure) problems.push({ code: "invalid-baseline", message: after.message });
    if (after instanceof Failure || raisesAnyCount(before instanceof Failure ? undefined : before, after)) {
      paths.push(path);
    }
  }
  return { paths, problems };
}

async function baselineAt(tree: Tree, path: string): Promise<Baseline | Failure | undefined> {
  const text = await readText(tree, path);
  return text === undefined ? undefined : attempt(() => parseBaseline(text, path));
}
