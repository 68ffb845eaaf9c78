import { type Config, readConfig } from "../config/config.ts";
import type { Tree } from "../files/tree.ts";
import type { Repository } from "../git/repository.ts";
import { currentTree } from "../git/trees.ts";
import { withFolders } from "../rule/glob.ts";
import { isRulePath, readRules } from "../rule/read.ts";
import type { Rule } from "../rule/rule.ts";
import { type Scan, scanWith } from "../scan/scan.ts";
import { type Scanner, scannerOf } from "../scan/scanner.ts";

/** A repository with its rules, read and compiled. */
export interface Project {
  repository: Repository;
  tree: Tree;
  config: Config;
  /** Those that are not switched off. */
  rules: Rule[];
  /** The ids of all installed rules. */
  installed: ReadonlySet<string>;
  /** The files under `rules/` that hold no rule, as after a failed save. */
  emptyRuleFiles: string[];
  scanner: Scanner;
  isIgnored(path: string): boolean;
}

export async function openProject(repository: Repository, opened?: Tree): Promise<Project> {
  const tree = opened ?? (await currentTree(repository));
  const config = await readConfig(tree);
  const rules = await readRules(tree);
  return {
    repository,
    tree,
    config,
    rules: rules.filter(({ documents }) => documents.some(({ severity }) => severity !== "off")),
    installed: new Set(rules.map(({ id }) => id)),
    emptyRuleFiles: (await tree.paths()).filter(
      (path) => isRulePath(path) && !rules.some((rule) => rule.path === path),
    ),
    scanner: scannerOf(rules),
    isIgnored: await ignoreTest(config.check.ignore),
  };
}

export async function ignoreTest(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(withFolders(globs), { dot: true, nonegate: true });
  return (path) => matches(path);
}

/** Runs the project's rules on these of today's files. */
export function scanToday({ tree, scanner }: Project, paths: readonly string[]): Promise<Scan> {
  return scanWith(scanner, tree, { paths });
}
