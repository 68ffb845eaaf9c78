import { Failure } from "../failure.ts";
import { hasPath, type Tree } from "../files/tree.ts";
import { beingMerged, mergeBases } from "../git/ancestry.ts";
import { editedSince } from "../git/diff.ts";
import { findCommit, type Repository, resolveCommit } from "../git/repository.ts";
import { type CommitTree, type StoredTree, treeAt } from "../git/trees.ts";
import { once } from "../once.ts";

/** A commit that today's code is compared with. */
export interface Base {
  commit: string;
  tree: Tree;
  /** Those of its files that have changed since, sorted. */
  changed: readonly string[];
  /** The same of today's files. */
  touched: readonly string[];
  /** Whether a file was added, changed or deleted since: committed, staged, unstaged or untracked. */
  isChanged(path: string): boolean;
}

/** More paths than this may not fit on a command line. */
const MAX_NAMED = 50;

export async function openBase(
  repository: Repository,
  today: Tree | StoredTree | CommitTree,
  commit: string,
): Promise<Base> {
  const side = "commit" in today ? today : "blobs" in today ? "index" : "disk";
  const changed = new Set([
    ...(await editedSince(repository, commit, side)),
    ...((await today.unwatched?.()) ?? []),
  ]);
  const isChanged = (path: string): boolean => changed.has(path);
  const stored = await treeAt(repository, commit, changed.size > MAX_NAMED ? undefined : [...changed]);
  const old = (await stored.paths()).filter(isChanged);
  // The files that did not change are at hand in any clone, and need no second listing.
  const tree: Tree = {
    paths: once(async () => [...(await today.paths()).filter((path) => !isChanged(path)), ...old].sort()),
    gaps: today.gaps,
    read: (path) => (isChanged(path) ? stored : today).read(path),
  };
  const paths = await today.paths();
  const touched = [...changed].filter((path) => hasPath(paths, path)).sort();
  return { commit, tree, changed: old, touched, isChanged };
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
