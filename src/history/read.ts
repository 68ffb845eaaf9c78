import { tuneCompiler, tuneHeap } from "../engine/tuning.ts";
import type { Fact } from "../facts/fact.ts";
import { Failure } from "../failure.ts";
import type { Cache } from "../files/cache.ts";
import { digestOf } from "../files/memo.ts";
import { HISTORY_VERSION } from "../files/version.ts";
import { listCommits } from "../git/commits.ts";
import type { Repository } from "../git/repository.ts";
import type { Log } from "../log.ts";
import type { Commit, History } from "./commit.ts";
import { batchesOf, onEveryCore } from "./readers.ts";
import { isInShard, type Shard } from "./shard.ts";

export interface ReadOptions {
  cache: Cache;
  log: Log;
  shard?: Shard;
  /** When to stop, as `Date.now()` counts. */
  deadline?: number;
}

const ANY_VERSION = "history-";
const PREFIX = `${ANY_VERSION}${HISTORY_VERSION}-`;
/** Commits for one git process, and for one file of the cache. */
const BATCH = 200;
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
  const ids = (await listCommits(repository, head)).filter((id) => !shard || isInShard(id, shard));
  tuneCompiler();
  tuneHeap(ids.length);
  const names = cache.names(PREFIX);
  const known = new Map(names.flatMap((name) => storedIn(cache, name)).map((commit) => [commit.id, commit]));
  const stored = known.size;

  // The newest come first, since they say most if the time runs out.
  const batches = batchesOf(
    ids.filter((id) => !known.has(id)),
    BATCH,
  );
  await onEveryCore(repository, batches, async (reader, batch, index) => {
    // Every run reads something, so that repeated runs come to an end.
    if (index > 0 && Date.now() > deadline) return false;
    const commits = await reader.commits(batch);
    store(cache, commits);
    for (const commit of commits) known.set(commit.id, sharing(commit));
    log.progress(`Reading the history: ${Math.min(known.size, ids.length)} of ${ids.length} commits`);
    return true;
  });
  log.progress("");

  const commits = ids.flatMap((id) => known.get(id) ?? []).reverse();
  if (!shard) {
    for (const name of cache.names(ANY_VERSION)) if (!name.startsWith(PREFIX)) cache.remove(name);
    // Daily runs leave many small files, and rewritten history leaves commits that nothing leads to.
    if (names.length > ids.length / BATCH + SPARE_FILES || stored > ids.length * 2 + BATCH) {
      for (const name of cache.names(PREFIX)) cache.remove(name);
      for (const batch of batchesOf(commits, BATCH)) store(cache, batch);
    }
  }
  return { commits, unread: ids.length - commits.length };
}

const shared = new Map<Fact, Fact>();

/** Most facts recur in thousands of edits, and one copy of each serves them all. */
function sharing(commit: Commit): Commit {
  const share = (fact: Fact): Fact => shared.get(fact) ?? shared.set(fact, fact).get(fact) ?? fact;
  for (const { edits } of commit.changes)
    for (const edit of edits)
      for (const list of ["facts", "lost", "gained"] as const) edit[list] = edit[list].map(share);
  return commit;
}

function storedIn(cache: Cache, name: string): Commit[] {
  const value = cache.read(name);
  if (Array.isArray(value) && value.every((commit) => Array.isArray(commit?.changes)))
    return value.map(sharing);
  cache.remove(name);
  return [];
}

/** A commit with files that the clone lacks is read again next time, when they may have arrived. */
function store(cache: Cache, commits: readonly Commit[]): void {
  const whole = commits.filter(({ skipped }) => !skipped);
  if (cache.enabled && whole.length > 0) cache.write(PREFIX + digestOf(whole.map(({ id }) => id)), whole);
}
