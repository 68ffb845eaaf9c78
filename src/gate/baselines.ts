import {
  type Baseline,
  baselineOf,
  type Counts,
  overlap,
  raisesAnyCount,
  total,
} from "../baseline/baseline.ts";
import { parseBaseline } from "../baseline/read.ts";
import { attempt, Failure } from "../failure.ts";
import { readText, type Tree } from "../files/tree.ts";
import { atTop, BASELINE_FOLDER, packageOf, rulePath } from "../rule/paths.ts";
import { isProjectRule, type Rule } from "../rule/rule.ts";
import { documentProblem } from "../scan/compile.ts";
import { scan } from "../scan/scan.ts";
import type { Demand } from "./demand.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { type RuleChange, rulesIn } from "./rules.ts";

/** The baselines that would allow more than they do, and those that cannot be read. */
export async function raisedBaselines(
  pull: PullRequest,
  rules: readonly RuleChange[],
): Promise<{ demands: Demand[]; problems: Problem[] }> {
  const added = new Set(rules.filter(({ verb }) => verb === "adds").map(({ id }) => id));
  const demands: Demand[] = [];
  const problems: Problem[] = [];
  for (const { path, isRemoved } of pull.changes) {
    if (isRemoved || !atTop(path).startsWith(`${BASELINE_FOLDER}/`) || !path.endsWith(".json")) continue;
    // The file's name says whose baseline it is, so one that moved is another rule's, and new.
    const id = atTop(path).slice(BASELINE_FOLDER.length + 1, -".json".length);
    const [before, after] = [await baselineAt(pull.base, path), await baselineAt(pull.head, path)];
    if (after instanceof Failure) problems.push({ code: "invalid-baseline", message: after.message });
    else if (
      after &&
      (await grows(pull, { id, path }, before instanceof Failure ? undefined : before, after))
    ) {
      // A new rule's baseline is part of the decision to add it.
      demands.push({
        reason: `raises a count in \`${path}\``,
        needs: added.has(id) ? "link" : "words",
        subjects: [id],
      });
    }
  }
  return { demands, problems };
}

/**
 * An entry may pass from one file to another, as it does when code is moved and the baseline pruned. Unless the first
 * file is gone, the code must bear that out: the finding has left the one, and is in the other.
 */
async function grows(
  { head }: PullRequest,
  { id, path }: { id: string; path: string },
  before: Baseline | undefined,
  after: Baseline,
): Promise<boolean> {
  if (!before || raisesAnyCount(before, after)) return raisesAnyCount(before, after);
  const existing = new Set(await head.paths());
  const gainers = pathsAbove(after, before);
  const losers = pathsAbove(before, after).filter((path) => existing.has(path) || after.files.has(path));
  /** Whether the gains are too many if the losers keep what `kept` gives them. */
  const isRaisedWith = (kept: Baseline): boolean => {
    const files = new Map(after.files);
    for (const path of losers) {
      const counts = new Map(after.files.get(path));
      for (const [print, count] of before.files.get(path) ?? []) {
        counts.set(
          print,
          Math.max(counts.get(print) ?? 0, Math.min(count, kept.files.get(path)?.get(print) ?? 0)),
        );
      }
      files.set(path, counts);
    }
    return raisesAnyCount(before, { rule: id, files });
  };
  if (!isRaisedWith(before)) return false;
  const find = async (paths: readonly string[]): Promise<Rule | undefined> =>
    (await rulesIn(head, paths)).rules.get(id);
  const rule = (await find([packageOf(path) + rulePath(id)])) ?? (await find([...existing]));
  if (!rule || rule.documents.some(documentProblem)) return true;
  // To bear it out would take every file. Its fingerprints name a function, a folder or a field, and must do.
  if (isProjectRule(rule)) return false;
  const found = baselineOf(
    id,
    (await scan(head, [rule], { paths: [...new Set([...gainers, ...losers])] })).findings,
  );
  return isRaisedWith(found) || pathsAbove(after, found).some((path) => gainers.includes(path));
}

/** The files of which `a` allows a finding that `b` does not. */
function pathsAbove(a: Baseline, b: Baseline): string[] {
  const isAbove = ([path, counts]: [string, Counts]): boolean =>
    overlap(counts, b.files.get(path)) < total(counts);
  return [...a.files].filter(isAbove).map(([path]) => path);
}

async function baselineAt(tree: Tree, path: string): Promise<Baseline | Failure | undefined> {
  const text = await readText(tree, path);
  return text === undefined ? undefined : attempt(() => parseBaseline(text, path));
}
