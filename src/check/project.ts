import type { Config } from "../config/config.ts";
import { Failure } from "../failure.ts";
import type { Memo } from "../files/memo.ts";
import type { Tree } from "../files/tree.ts";
import type { Repository } from "../git/repository.ts";
import { currentTree } from "../git/trees.ts";
import { onceEach } from "../once.ts";
import { admits, isInHiddenFolder } from "../rule/coverage.ts";
import { withFolders } from "../rule/glob.ts";
import { CONFIG_PATHS, inHomes } from "../rule/paths.ts";
import { isRulePath, type RulesAhead, readRules, ruleNamed } from "../rule/read.ts";
import { isInForce, type Rule } from "../rule/rule.ts";
import { dialectsIn } from "../scan/pieces.ts";
import { type Scan, scanWith } from "../scan/scan.ts";
import { type Scanner, scannerOf } from "../scan/scanner.ts";
import { typesOf } from "../types/open.ts";
import type { Types } from "../types/types.ts";
import { assertRulesReadable } from "./gaps.ts";
import type { Memos } from "./memos.ts";

/** A repository with its rules, read and compiled. */
export interface Project {
  repository: Repository;
  tree: Tree;
  config: Config;
  /** Those that are not switched off. */
  rules: Rule[];
  /** Whether only some were asked for. */
  isNarrowed: boolean;
  /** All installed rules, by id. */
  installed: ReadonlyMap<string, Rule>;
  /** The files under `rules/` that hold no rule, as after a failed save. */
  emptyRuleFiles: string[];
  scanner: Scanner;
  isIgnored(path: string): boolean;
  memos?: Memos;
}

/** With `only`, the rules with other ids are not run. */
export async function openProject(
  repository: Repository,
  opened?: Tree,
  only: readonly string[] = [],
  memos?: Memos,
  ahead?: RulesAhead,
): Promise<Project> {
  const tree = opened ?? (await currentTree(repository));
  await assertRulesReadable(tree);
  const config = await configOf(tree, memos?.rules);
  const rules = await readRules(tree, memos?.rules, ahead);

  const named = only.map((id) => ruleNamed(rules, id));
  const off = named.find((rule) => !isInForce(rule));
  if (off)
    throw new Failure(`The severity of ${off.id} is "off", so it is not run. Raise it in ${off.path}.`);
  const chosen = rules.filter((rule) => only.length === 0 || named.includes(rule));
  const used = new Set(rules.map(({ path }) => path));
  return {
    repository,
    tree,
    config,
    rules: chosen.filter(isInForce),
    isNarrowed: only.length > 0,
    installed: new Map(rules.map((rule) => [rule.id, rule])),
    emptyRuleFiles: inHomes(await tree.paths()).filter((path) => isRulePath(path) && !used.has(path)),
    scanner: scannerOf(chosen, rules, memos?.rules),
    memos,
    isIgnored: await ignoreTest(config.check.ignore),
  };
}

/** Its schema takes long to load, so that is spared where the memo knows the config. */
async function configOf(tree: Tree, memo: Memo | undefined): Promise<Config> {
  const read = async (): Promise<Config> => (await import("../config/config.ts")).readConfig(tree);
  return memo ? memo.recall(await Promise.all(CONFIG_PATHS.map((path) => tree.read(path))), read) : read();
}

export async function ignoreTest(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(withFolders(globs), { dot: true, nonegate: true });
  return (path) => matches(path);
}

/** Runs the project's rules on these of today's files. */
export function scanToday(project: Project, paths: readonly string[]): Promise<Scan> {
  const { tree, scanner, memos } = project;
  return scanWith(scanner, tree, {
    paths,
    memo: memos?.findings(paths.length),
    types: typesIn(project, tree),
  });
}

/** The declared types of today's files, or of another time's. They do not see a later change to a file. */
export const typesIn = ({ memos }: Project, tree: Tree): Types => typesOf(tree, memos?.types);

/** Whether any of the project's rules applies to a path. */
export function isCovered({ scanner, isIgnored }: Project, path: string): boolean {
  return scanner.covers(path) && !isIgnored(path);
}

/** A rule → those of the paths that it applies to. Rules with the same dialects and globs share one list. */
export function coverageOf({ isIgnored }: Project, paths: readonly string[]): (rule: Rule) => string[] {
  const lists = new Map<string, string[]>();
  const inDialect = onceEach((name: string) =>
    paths.filter((path) => dialectsIn(path).includes(name) && !isInHiddenFolder(path) && !isIgnored(path)),
  );
  return ({ documents }) => {
    const key = JSON.stringify(
      documents.map(({ dialect, files, ignores }) => [dialect.name, files, ignores]),
    );
    const list = lists.get(key) ?? [
      ...new Set(documents.flatMap((document) => inDialect(document.dialect.name).filter(admits(document)))),
    ];
    lists.set(key, list);
    return list;
  };
}
