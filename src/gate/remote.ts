import { z } from "zod";
import { Failure } from "../failure.ts";
import type { ListedTree } from "../files/tree.ts";
import { type ChangedFile, type CurrentPull, changedFiles, mergeBase } from "../github/changes.ts";
import type { GitHub } from "../github/client.ts";
import type { WorkflowEvent } from "../github/event.ts";
import { type BlobStore, listedTree } from "../github/listing.ts";
import { HOME } from "../rule/paths.ts";
import { afterMerge, type Branch } from "./merge.ts";
import { addressOf, type PullRequest } from "./pull.ts";

const payloadSchema = z.object({
  pull_request: z.object({ number: z.int() }).optional(),
  merge_group: z.object({ head_ref: z.string() }).optional(),
});

export function pullNumberOf({ name, payload }: WorkflowEvent): number {
  const { pull_request, merge_group } = payloadSchema.safeParse(payload).data ?? {};
  const queued = /\/pr-(\d+)-[0-9a-f]+$/.exec(merge_group?.head_ref ?? "")?.[1];
  if (pull_request) return pull_request.number;
  if (queued) return Number(queued);
  throw new Failure(
    merge_group
      ? `The merge queue's branch ${merge_group.head_ref} names no pull request. Queue the pull request again.`
      : `The event "${name}" has no pull request to judge. Run the gate on pull_request and merge_group only.`,
  );
}

/** The pull request's own `base.sha` stays at its last push, so the branch is asked by name. */
export function baseTree(github: GitHub, current: CurrentPull, store: BlobStore): ListedTree {
  return listedTree(github, async () => current.baseBranch, store);
}

/** The pull request through the API, with no checkout. */
export async function remotePull(
  github: GitHub,
  current: CurrentPull,
  store: BlobStore = new Map(),
  base = baseTree(github, current, store),
): Promise<PullRequest> {
  const files = await changedFiles(github, current);
  const known = new Map<string, string>();
  for (const { path, status, blob, content } of files) {
    if (blob && content) store.set(blob, Promise.resolve(content));
    // The list does not tell a file from a link, which matters among the rules.
    if (blob && status !== "removed" && !path.includes(HOME)) known.set(path, blob);
  }
  const address = addressOf(github.url);
  const forkAddress = current.fork && address.replace(/[^/]+\/[^/]+$/, current.fork.toLowerCase());
  return {
    body: current.body,
    labels: current.labels,
    ...(await afterMerge({
      base,
      start: listedTree(github, () => mergeBase(github, current), store),
      tip: listedTree(github, async () => current.head, store, known),
      changes: changesOf(files, await base.listing()),
    })),
    addresses: forkAddress ? [address, forkAddress] : [address],
  };
}

/** In a large pull request GitHub stops looking for moves, and lists each as a removal and an addition. */
function changesOf(files: readonly ChangedFile[], inBase: ReadonlyMap<string, string>): Branch["changes"] {
  const removed = new Map<string | undefined, string[]>();
  for (const { status, blob, path } of files) {
    if (status === "removed" && blob) removed.set(blob, [...(removed.get(blob) ?? []), path]);
  }
  const changes = files.map(({ path, previousPath, status, blob, additions, patch }) => {
    const isNew = status === "added" || status === "copied";
    const origin = isNew ? removed.get(blob)?.pop() : undefined;
    // The counts are also 0 where GitHub has no diff, so only the ids can tell.
    const isSame = previousPath !== undefined && blob !== undefined && inBase.get(previousPath) === blob;
    const isPureMove = origin !== undefined || (status === "renamed" && isSame);
    return {
      path,
      from: isNew ? origin : (previousPath ?? path),
      isRemoved: status === "removed",
      isEdited: !isPureMove,
      addedLines: isPureMove ? 0 : additions,
      patch,
      blob,
    };
  });
  const origins = new Set(changes.filter(({ isRemoved }) => !isRemoved).map(({ from }) => from));
  return changes.filter(({ isRemoved, path }) => !(isRemoved && origins.has(path)));
}
