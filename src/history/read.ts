import { availableParallelism } from "node:os";
import { Failure } from "../failure.ts";
import type { Cache } from "../files/cache.ts";
import { digestOf } from "../files/memo.ts";
import { HISTORY_VERSION } from "../files/version.ts";
import { git } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";
import type { Log } from "../log.ts";

import type { Commit, History } from "./commit.ts";
import { isInShard, type Shard } from "./shard.ts";

export interface Reader {
  read(ids: readonly string[]): Promise<Commit[]>;
  close(): void;
}

export interface ReadOptions {
  openReader(repository: Repository, lane: number): Reader;
  cache: Cache;
  log: Log;
  shard?: Shard;
  /** When to stop, as `Date.now()` counts. */
  deadline?: number;
}

const ANY_VERSION = "history-";
const PREFIX = `${ANY_VERSION}${HISTORY_VERSION}-`;
/** Commits for one git process, and for one file of the cache. */
const BATCH = 400;
const MOST_LANES = 4;
const SPARE_FILES = 40;

/** The commits that lead to `head`, from the cache as far as it has them. */
export async function readHistory(
  repository: Repository,
  head: string,
  options: ReadOptions,
): Promise<History> {
  const { cache, log, shard, deadline = Number.POSITIVE_INFINITY } = options;
  if (repository.shallow) {
    throw new Failure(
      `${repository.root} is a shallow clone, so most of its history is missing. ` +
        'Run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".',
    );
  }
  const listed = await git(repository.root, ["rev-list", "--no-merges", "--date-order", head]);
  const ids = listed.split("\n").filter((id) => id && (!shard || isInShard(id, shard)));
  const names = cache.names(PREFIX);
  const known = new Map(names.flatMap((name) => storedIn(cache, name)).map((commit) => [commit.id, commit]));
  const stored = known.size;

  // The newest come first, since they say most if the time runs out.
  const batches = batchesOf(ids.filter((id) => !known.has(id)));
  const queue = batches.entries();
  const lane = async (reader: Reader): Promise<void> => {
    for (const [index, batch] of queue) {
      // Every run reads something, so that repeated runs come to an end.
      if (index > 0 && Date.now() > deadline) return;
      const commits = await reader.read(batch);
      for (const commit of commits) known.set(commit.id, commit);
      store(cache, commits);
      log.progress(`Reading the history: ${Math.min(known.size, ids.length)} of ${ids.length} commits`);
    }
  };
  const lanes = Math.min(availableParallelism(), MOST_LANES, batches.length);
  const readers = Array.from({ length: lanes }, (_, index) => options.openReader(repository, index));
  try {
    await Promise.all(readers.map(lane));
  } finally {
    for (const reader of readers) reader.close();
  }
  log.progress("");

  const commits = ids.flatMap((id) => known.get(id) ?? []).reverse();
  if (!shard) {
    for (const name of cache.names(ANY_VERSION)) if (!name.startsWith(PREFIX)) cache.remove(name);
    // Daily runs leave many small files, and rewritten history leaves commits that nothing leads to.
    if (names.length > ids.length / BATCH + SPARE_FILES || stored > ids.length * 2 + BATCH) {
      for (const name of cache.names(PREFIX)) cache.remove(name);
      for (const batch of batchesOf(commits)) store(cache, batch);
    }
  }
  return { commits, unread: ids.length - commits.length };
}

function batchesOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH) }, (_, index) =>
    items.slice(index * BATCH, (index + 1) * BATCH),
  );
}

function storedIn(cache: Cache, name: string): Commit[] {
  const value = cache.read(name);
  if (Array.isArray(value) && value.every((commit) => Array.isArray(commit?.changes))) return value;
  cache.remove(name);
  return [];
}

/** A commit with files that the clone lacks is read again next time, when they may have arrived. */
function store(cache: Cache, commits: readonly Commit[]): void {
  const whole = commits.filter(({ skipped }) => !skipped);
  if (cache.enabled && whole.length > 0) cache.write(PREFIX + digestOf(whole.map(({ id }) => id)), whole);
}
