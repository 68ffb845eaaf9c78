import { Failure } from "../failure.ts";
import { git, tryGit } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";
import { commitTree } from "../git/trees.ts";
import { addressOf, type Change, type PullRequest } from "./pull.ts";

/** The pull request that `HEAD` would be against `base`. What is not committed is no part of it. */
export async function localPull(
  repository: Repository,
  baseRevision: string,
  description: Pick<PullRequest, "body" | "labels">,
): Promise<PullRequest> {
  const head = await commitTree(repository, "HEAD");
  const base = await commitTree(repository, baseRevision);
  const common = await tryGit(repository.root, ["merge-base", base.commit, head.commit]);
  if (!common.ok) {
    const cure = repository.shallow
      ? "The clone is shallow: run `git fetch --unshallow`."
      : "Give the branch that HEAD is to be merged into.";
    throw new Failure(`HEAD and "${baseRevision}" have no commit in common. ${cure}`);
  }
  const start = await commitTree(repository, common.stdout.toString("utf8").trim());
  const diff = [
    "diff-tree",
    "-r",
    "-z",
    "-M",
    "-l0",
    "--numstat",
    "--no-textconv",
    start.commit,
    head.commit,
  ];
  const records = (await git(repository.root, diff)).matchAll(
    /(\d+|-)\t(?:\d+|-)\t(?:\0([^\0]+)\0)?([^\0]+)\0/g,
  );
  const changes = [...records].map(([, added, movedFrom, path = ""]): Change => {
    const from = movedFrom ?? (start.blobs.has(path) ? path : undefined);
    return {
      path,
      from,
      isRemoved: !head.blobs.has(path),
      isEdited: start.blobs.get(from ?? path) !== head.blobs.get(path),
      addedLines: added === "-" ? undefined : Number(added),
    };
  });
  const remotes = await tryGit(repository.root, ["config", "--get-regexp", "^remote\\..*\\.url$"]);
  const urls = remotes.stdout.toString("utf8").match(/(?<= ).+/g) ?? [];
  return { ...description, changes, base, start, head, addresses: urls.map(addressOf) };
}
