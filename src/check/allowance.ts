import { type Baseline, baselineOf } from "../baseline/baseline.ts";
import { readBaseline } from "../baseline/read.ts";
import type { Times } from "../baseline/renames.ts";
import { Failure } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import { tryGit } from "../git/process.ts";
import { findCommit, type Repository } from "../git/repository.ts";
import { commitTree } from "../git/trees.ts";
import { groupBy } from "../group.ts";
import { baselinePath } from "../rule/paths.ts";
import type { Finding } from "../scan/finding.ts";
import { scanWith } from "../scan/scan.ts";
import type { Base } from "./base.ts";
import type { Project } from "./project.ts";
import type { Scope } from "./scope.ts";

/** The findings of one rule that are not new, and the files that they were counted in. */
export interface Allowance extends Times {
  allowed: Baseline;
}

export function baselineAllowances({ repository, tree, rules }: Project): Promise<Allowance[]> {
  return Promise.all(
    rules.map(async ({ id }) => {
      let earlier: Promise<Tree | undefined> | undefined;
      return {
        allowed: await readBaseline(tree, id),
        now: tree,
        earlier: () => {
          earlier ??= treeThatWrote(repository, baselinePath(id));
          return earlier;
        },
      };
    }),
  );
}

async function treeThatWrote(repository: Repository, path: string): Promise<Tree | undefined> {
  const args = ["--literal-pathspecs", "rev-list", "--max-count=1", "HEAD", "--", path];
  const written = (await tryGit(repository.root, args)).stdout.toString("utf8").trim();
  const commit = written || (await findCommit(repository, "HEAD"));
  return commit ? commitTree(repository, commit) : undefined;
}

/** Runs today's rules on the base, so that a rule which the change itself adds blames nobody. */
export async function baseAllowances(
  { tree, rules, scanner, isIgnored }: Project,
  scope: Scope,
  base: Base,
  today: readonly Finding[],
): Promise<Allowance[]> {
  const existing = new Set(await tree.paths());
  // A file that is gone may have moved into the scope.
  const matters = (path: string): boolean =>
    !existing.has(path) || (base.isChanged(path) && scope.includes(path));
  const paths = (await base.tree.paths()).filter((path) => matters(path) && !isIgnored(path));
  const { findings } = await scanWith(scanner, complete(base), { paths });
  const untouched = today.filter(({ path }) => !base.isChanged(path));
  const byRule = groupBy([...findings, ...untouched], ({ rule }) => rule);
  return rules.map(({ id }) => ({
    allowed: baselineOf(id, byRule.get(id) ?? []),
    now: tree,
    earlier: async () => base.tree,
  }));
}

/** A file that a partial clone lacks must not pass for one without findings. */
function complete({ tree }: Base): Tree {
  return {
    paths: tree.paths,
    read: async (path) => {
      const bytes = await tree.read(path);
      if (bytes) return bytes;
      throw new Failure(
        `This partial clone lacks ${path} as it was in ${tree.commit.slice(0, 7)}. ` +
          `Run \`git diff --stat ${tree.commit.slice(0, 7)}\` once, which fetches it.`,
      );
    },
  };
}
