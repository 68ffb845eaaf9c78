import { Failure } from "../failure.ts";
import type { Tree } from "../files/tree.ts";
import { beingMerged, mergeBases } from "../git/ancestry.ts";
import { editedSince } from "../git/diff.ts";
import { findCommit, type Repository, resolveCommit } from "../git/repository.ts";
import { type CommitTree, commitTree, type StoredTree } from "../git/trees.ts";

/** A commit that today's code is compared with. */
export interface Base {
  tree: CommitTree;
  /** Whether a file was added, changed or deleted since: committed, staged, unstaged or untracked. */
  isChanged(path: string): boolean;
}

/** `edited` are files that differ although git does not know it. */
export async function openBase(
  repository: Repository,
  today: Tree | StoredTree,
  commit: string,
  edited: readonly string[] = [],
): Promise<Base> {
  const [tree, listed] = await Promise.all([
    commitTree(repository, commit),
    "blobs" in today ? [] : editedSince(repository, commit),
  ]);
  const changed = new Set([...listed, ...edited]);
  const gaps = await tree.gaps?.();
  return {
    tree,
    isChanged(path) {
      const id = tree.blobs.get(path);
      return changed.has(path) || (id ? "blobs" in today && today.blobs.get(path) !== id : !gaps?.has(path));
    },
  };
}

/** Where `HEAD` left `revision`. While a merge is under way, what it brings in counts as merged. */
export async function resolveBases(repository: Repository, revision: string): Promise<string[]> {
  const merging = beingMerged(repository);
  // A hook that says `--changed HEAD` runs for the first commit too.
  if (revision === "HEAD") {
    const head = await findCommit(repository, revision);
    return head ? [head, ...merging] : [];
  }
  const commits = await mergeBases(repository, await resolveCommit(repository, revision), "HEAD", ...merging);
  if (commits.length > 0) return commits;
  throw new Failure(
    repository.shallow
      ? `This shallow clone ends before HEAD and "${revision}" meet. Run \`git fetch --unshallow\`.`
      : `HEAD and "${revision}" share no history. Name the branch that this one started from.`,
  );
}
