import { freeTrees } from "../engine/engine.ts";
import { readStrictly, type Tree } from "../files/tree.ts";
import { isFixturesPath, parseFixtures, readRules, ruleNamed, unknownId } from "../rule/read.ts";
import { type Fixtures, isProjectRule, type Rule } from "../rule/rule.ts";
import { assertCompiles } from "../scan/compile.ts";
import { type FixtureFailure, runFixtures } from "../scan/fixtures.ts";
import { tallyMutants } from "../scan/mutants.ts";
import { assertRulesReadable } from "./gaps.ts";

export interface TestOptions {
  /** Only these rules. */
  ids?: readonly string[];
  /** Also fail a rule whose fixtures let a mutant of it pass. */
  mutate?: boolean;
}

export interface RuleTest {
  rule: string;
  /** How many fixtures ran. */
  fixtures: number;
  failures: (FixtureFailure & { path: string })[];
  /** The rule's documents that have no fixtures. */
  untested: string[];
  /** With `mutate`, once the fixtures pass. A survivor's id is that of its rule document. */
  mutants?: { killed: number; survivors: { id: string; description: string }[] };
}

export interface TestReport {
  pass: boolean;
  rules: RuleTest[];
  /** Fixtures whose id names no rule. Stock ast-grep passes over them in silence. */
  strays: { path: string; message: string }[];
}

interface FixturesInFile extends Fixtures {
  path: string;
}

export async function testRules(
  tree: Tree,
  { ids = [], mutate = false }: TestOptions = {},
): Promise<TestReport> {
  await assertRulesReadable(tree);
  const installed = await readRules(tree);
  const known = installed.flatMap(({ documents }) => documents.map(({ id }) => id));
  const chosen = ids.map((id) => ruleNamed(installed, id));
  const fixtures: FixturesInFile[] = [];
  for (const path of (await tree.paths()).filter(isFixturesPath)) {
    fixtures.push(
      ...parseFixtures((await readStrictly(tree, path)) ?? "", path).map((each) => ({ ...each, path })),
    );
  }
  const rules: RuleTest[] = [];
  for (const rule of ids.length > 0 ? new Set(chosen) : installed)
    rules.push(await testRule(rule, fixtures, mutate));
  const strays = fixtures
    .filter(({ id }) => ids.length === 0 && !known.includes(id))
    .map(({ id, path }) => ({ path, message: unknownId(installed, id) }));
  return { pass: strays.length === 0 && rules.every(passes), rules, strays };
}

export const passes = ({ failures, mutants }: RuleTest): boolean =>
  failures.length === 0 && !mutants?.survivors.length;

/** Runs the fixtures of a rule of either kind. */
export async function failuresOf(rule: Rule, fixtures: readonly Fixtures[]): Promise<FixtureFailure[]> {
  if (!isProjectRule(rule)) return runFixtures(rule, fixtures);
  return (await import("../project/fixtures.ts")).runProjectFixtures(rule, fixtures);
}

async function testRule(rule: Rule, all: readonly FixturesInFile[], mutate: boolean): Promise<RuleTest> {
  assertCompiles(rule);
  const size = ({ valid, invalid, fixes, resolved, projects }: Fixtures): number =>
    [valid, invalid, fixes, resolved?.valid, resolved?.invalid, projects?.valid, projects?.invalid].reduce(
      (sum, list) => sum + (list?.length ?? 0),
      0,
    );
  const own = all.filter((each) => size(each) > 0 && rule.documents.some(({ id }) => id === each.id));
  const failures: RuleTest["failures"] = [];
  for (const each of own)
    failures.push(...(await failuresOf(rule, [each])).map((failure) => ({ ...failure, path: each.path })));
  const tally = mutate && !isProjectRule(rule) && failures.length === 0 ? tallyMutants(rule, own) : undefined;
  await freeTrees();
  return {
    rule: rule.id,
    fixtures: own.reduce((sum, each) => sum + size(each), 0),
    failures,
    untested: rule.documents.map(({ id }) => id).filter((id) => !own.some((each) => each.id === id)),
    mutants: tally && {
      killed: tally.killed,
      survivors: tally.survivors.map(({ document: { id }, description }) => ({ id, description })),
    },
  };
}
