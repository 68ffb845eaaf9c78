import { type Config, readConfig } from "../config/config.ts";
import { tryGit } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";
import { type CommitTree, commitTree } from "../git/trees.ts";

/** The commit that the bot works from. What is not committed is not on GitHub, so it does not count. */
export interface Checkout {
  tree: CommitTree;
  config: Config;
  /** Whether the commit is this one or lies before it. */
  follows(commit: string): Promise<boolean>;
}

export async function readCheckout(repository: Repository): Promise<Checkout> {
  const tree = await commitTree(repository, "HEAD");
  return {
    tree,
    config: await readConfig(tree),
    follows: async (commit) =>
      (await tryGit(repository.root, ["merge-base", "--is-ancestor", commit, tree.commit])).ok,
  };
}
