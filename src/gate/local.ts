import { Failure } from "../failure.ts";
import type { ListedTree } from "../files/tree.ts";
import { mergeBases, mergedTreeId } from "../git/ancestry.ts";
import { diffTrees } from "../git/diff.ts";
import { FETCH_THE_REST } from "../git/process.ts";
import { remoteUrls } from "../git/remote.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { treeAt } from "../git/trees.ts";
import { afterMerge } from "./merge.ts";
import { addressOf, type PullRequest } from "./pull.ts";

/** The pull request that `HEAD` would be against `base`. What is not committed is no part of it. */
export async function localPull(
  repository: Repository,
  baseRevision: string,
  description: Pick<PullRequest, "body" | "labels">,
): Promise<PullRequest> {
  const tip = await resolveCommit(repository, "HEAD");
  const base = await resolveCommit(repository, baseRevision);
  const [start] = await mergeBases(repository, base, tip);
  if (!start) {
    const cure = repository.shallow
      ? "The clone is shallow: run `git fetch --unshallow`."
      : "Give the branch that HEAD is to be merged into.";
    throw new Failure(`HEAD and "${baseRevision}" have no commit in common. ${cure}`);
  }
  const merged = start === base ? tip : await mergedTreeId(repository, base, tip);
  const change = await (merged
    ? localChange(repository, base, merged)
    : localChange(repository, base, tip, start));
  return { ...description, ...change, addresses: (await remoteUrls(repository)).map(addressOf) };
}

/** What the edits from `start` to `tip` would do to `base`. */
export async function localChange(
  repository: Repository,
  base: string,
  tip: string,
  start = base,
): Promise<Pick<PullRequest, "base" | "head" | "changes">> {
  const [before, after] = [await wholeTree(repository, start), await wholeTree(repository, tip)];
  const [oldLinks, newLinks] = [await before.gaps?.(), await after.gaps?.()];
  const changes = (await diffTrees(repository, start, tip, { renames: true, lines: true })).map((file) => ({
    path: file.path,
    from: file.movedFrom ?? (file.before || oldLinks?.has(file.path) ? file.path : undefined),
    isRemoved: !file.after && !newLinks?.has(file.path),
    isEdited: file.before !== file.after,
    addedLines: file.addedLines,
    blob: file.after,
  }));
  if (start === base) return { base: before, head: after, changes };
  return afterMerge({ base: await wholeTree(repository, base), start: before, tip: after, changes });
}

/** A config or a rule that a partial clone lacks must not pass for one that is not there. */
async function wholeTree(repository: Repository, id: string): Promise<ListedTree> {
  const tree = await treeAt(repository, id);
  return {
    ...tree,
    listing: async () => tree.blobs,
    read: async (path) => {
      const bytes = await tree.read(path);
      if (bytes || !tree.blobs.has(path)) return bytes;
      throw new Failure(`This partial clone lacks ${path}. ${FETCH_THE_REST}`);
    },
  };
}
