import { Failure } from "../failure.ts";
import { git, tryGit } from "../git/process.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { type CommitTree, commitTree } from "../git/trees.ts";

/** The commit that today's code is compared with. */
export interface Base {
  tree: CommitTree;
  /** Whether a file was added, changed or deleted since: committed, staged, unstaged or untracked. */
  isChanged(path: string): boolean;
}

export async function openBase(repository: Repository, commit: string): Promise<Base> {
  const diff = ["diff", "--name-only", "-z", "--no-renames", "--ignore-submodules", commit];
  const [tree, listed] = await Promise.all([
    commitTree(repository, commit),
    git(repository.root, [...diff, ...(repository.bare ? ["HEAD"] : []), "--"]),
  ]);
  const changed = new Set(listed.split("\0"));
  return { tree, isChanged: (path) => changed.has(path) || !tree.blobs.has(path) };
}

export async function findMergeBase(repository: Repository, commit: string): Promise<string | undefined> {
  const { ok, stdout } = await tryGit(repository.root, ["merge-base", commit, "HEAD"]);
  return ok ? stdout.toString("utf8").trim() : undefined;
}

/** Where `HEAD` left `revision`. */
export async function resolveMergeBase(repository: Repository, revision: string): Promise<string> {
  const commit = await findMergeBase(repository, await resolveCommit(repository, revision));
  if (commit) return commit;
  throw new Failure(
    repository.shallow
      ? `This shallow clone ends before HEAD and "${revision}" meet. Run \`git fetch --unshallow\`.`
      : `HEAD and "${revision}" share no history. Name the branch that this one started from.`,
  );
}
