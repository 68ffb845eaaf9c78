import { type Config, readConfig } from "../config/config.ts";
import { isAncestor } from "../git/ancestry.ts";
import { diffTrees } from "../git/diff.ts";
import type { Repository } from "../git/repository.ts";
import { type CommitTree, commitTree } from "../git/trees.ts";

/** The commit that the bot works from. What is not committed is not on GitHub, so it does not count. */
export interface Checkout {
  repository: Repository;
  tree: CommitTree;
  config: Config;
  /** Whether the commit is this one or lies before it. */
  follows(commit: string): Promise<boolean>;
  /** The paths that differ from that commit's, which it must follow. */
  changedSince(commit: string): Promise<readonly string[]>;
}

export async function readCheckout(repository: Repository): Promise<Checkout> {
  const tree = await commitTree(repository, "HEAD");
  return {
    repository,
    tree,
    config: await readConfig(tree),
    follows: (commit) => isAncestor(repository, commit, tree.commit),
    changedSince: async (commit) =>
      (await diffTrees(repository, commit, tree.commit)).map(({ path }) => path),
  };
}
