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
  const suspects = side === "disk" ? await suspectsIn(repository, today, commit) : undefined;
  const listing = (paths: readonly string[]): Promise<StoredTree> =>
    treeAt(repository, commit, paths.length > MAX_NAMED ? undefined : paths);
  const unwatched = async (): Promise<readonly string[]> => (await today.unwatched?.()) ?? [];
  const [edited, listed] = await Promise.all([
    editedSince(repository, commit, side, suspects),
    suspects && unwatched().then((others) => listing([...suspects, ...others])),
  ]);
  const changed = new Set([...edited, ...(await unwatched())]);
  const isChanged = (path: string): boolean => changed.has(path);
  const stored = listed ?? (await listing([...changed]));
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

/** The tracked files that can differ from the commit's, where they are few. Git then need not look at every file again. */
async function suspectsIn(
  repository: Repository,
  today: Tree,
  commit: string,
): Promise<string[] | undefined> {
  if (!today.doubted) return undefined;
  const staged = await editedSince(repository, commit, "index");
  const suspects = staged.length > MAX_NAMED ? staged : [...new Set([...staged, ...(await today.doubted())])];
  // A name that is not UTF-8 cannot be given back to git.
  return suspects.length > MAX_NAMED || suspects.some((path) => path.includes("\ufffd"))
    ? undefined
    : suspects;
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
