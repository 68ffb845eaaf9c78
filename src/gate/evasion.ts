import { readBaseline } from "../baseline/read.ts";
import { ignoreTest } from "../check/project.ts";
import type { Config } from "../config/config.ts";
import { attemptAsync, Failure } from "../failure.ts";
import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import { atTop, BASELINE_FOLDER, CONFIG_PATHS, HOME, PROJECT_FOLDER, RULES_FOLDER } from "../rule/paths.ts";
import { isInForce } from "../rule/rule.ts";
import { documentProblem } from "../scan/compile.ts";
import { dialectsIn } from "../scan/pieces.ts";
import { scanWith } from "../scan/scan.ts";
import { scannerOf } from "../scan/scanner.ts";
import { typesOf } from "../types/open.ts";
import type { Demand } from "./demand.ts";
import type { PullRequest } from "./pull.ts";
import { rulesIn } from "./rules.ts";

/** Changes to links and submodules that stand for rules, baselines or the config. What they hold cannot be compared. */
export async function linkDemands({ changes, base, head }: PullRequest): Promise<Demand[]> {
  const demands: Demand[] = [];
  const isRead = (path: string): boolean =>
    CONFIG_PATHS.includes(path) ||
    atTop(path) === HOME ||
    [RULES_FOLDER, PROJECT_FOLDER, BASELINE_FOLDER].some((folder) =>
      `${atTop(path)}/`.startsWith(`${folder}/`),
    );
  for (const { path, from, isRemoved } of changes) {
    const wasLink = from !== undefined && isRead(from) && !(await base.read(from));
    if (wasLink || (!isRemoved && isRead(path) && !(await head.read(path)))) {
      demands.push({ reason: `changes the link or submodule \`${path}\``, needs: "words", subjects: [path] });
    }
  }
  return demands;
}

/** The rules that would report a moved file under its old name, and no longer apply to it under the new one. */
export async function moveDemands(pull: PullRequest, config: Config): Promise<Demand[]> {
  const moves = pull.changes.flatMap(({ path, from = path }) =>
    from !== path && dialectsIn(from).length > 0 ? [{ from, path }] : [],
  );
  if (moves.length === 0) return [];
  const rules = [...(await rulesIn(pull.head, await pull.head.paths())).rules.values()].flatMap(
    (rule) => rule ?? [],
  );
  const scanner = scannerOf(rules.filter(({ documents }) => !documents.some(documentProblem)));
  const isIgnored = await ignoreTest(config.check.ignore);
  const applying = (path: string): readonly string[] => (isIgnored(path) ? [] : scanner.rulesFor(path));
  const escapes = new Map(
    moves.flatMap(({ from, path }) => {
      if (applying(path) === applying(from)) return [];
      const kept = new Set(applying(path));
      const lost = applying(from).filter((id) => !kept.has(id));
      return lost.length > 0 ? [[from, { path, lost }] as const] : [];
    }),
  );
  const { findings } = await scanWith(
    scanner,
    {
      paths: async () => [...escapes.keys()],
      read: (from) => pull.head.read(escapes.get(from)?.path ?? from),
    },
    { types: typesOf(pull.base) },
  );
  const demands = new Map<string, Demand>();
  for (const { rule, path, suppressed } of findings) {
    if (suppressed || demands.has(rule) || !escapes.get(path)?.lost.includes(rule)) continue;
    demands.set(rule, escapeDemand(rule, path));
  }
  return [...demands.values()];
}

/** The same for project rules. Judging would take every file, so the baseline says which files have a finding. */
export async function projectMoveDemands(
  { changes, head, base }: PullRequest,
  config: Config,
): Promise<Demand[]> {
  const moves = changes.flatMap(({ path, from = path }) => (from === path ? [] : { from, path }));
  if (moves.length === 0) return [];
  const paths = (await head.paths()).filter((path) => path.startsWith(`${PROJECT_FOLDER}/`));
  const isIgnored = await ignoreTest(config.check.ignore);
  const demands: Demand[] = [];
  for (const [id, rule] of (await rulesIn(head, paths)).rules) {
    const baseline = await attemptAsync(() => readBaseline(base, id));
    if (!rule || !isInForce(rule) || baseline instanceof Failure) continue;
    const isAdmitted = admits(rule.documents[0]);
    const reaches = (path: string): boolean =>
      isAdmitted(path) && !isInHiddenFolder(path) && !isIgnored(path);
    const move = moves.find(({ from, path }) => baseline.files.has(from) && reaches(from) && !reaches(path));
    if (move) demands.push(escapeDemand(id, move.from));
  }
  return demands;
}

const escapeDemand = (rule: string, path: string): Demand => ({
  reason: `moves \`${path}\`, which has a finding, out of the reach of \`${rule}\``,
  needs: "words",
  subjects: [rule],
});
