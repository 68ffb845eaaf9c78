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
  /** The paths that differ from that commit's; all of them where it is not there. */
  changedSince(commit: string): Promise<readonly string[]>;
}

export async function readCheckout(repository: Repository): Promise<Checkout> {
  const tree = await commitTree(repository, "HEAD");
  return {
    tree,
    config: await readConfig(tree),
    follows: async (commit) =>
      (await tryGit(repository.root, ["merge-base", "--is-ancestor", commit, tree.commit])).ok,
    async changedSince(commit) {
      const args = ["diff-tree", "-r", "-z", "--name-only", "--no-renames", commit, tree.commit];
      const { ok, stdout } = await tryGit(repository.root, args);
      return ok ? stdout.toString("utf8").split("\0").filter(Boolean) : tree.paths();
    },
  };
}
