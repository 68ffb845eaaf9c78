import { setFlagsFromString } from "node:v8";
import { type Config, readConfig } from "../config/config.ts";
import type { Cache } from "../files/cache.ts";
import { type Memo, openMemo } from "../files/memo.ts";
import type { Tree } from "../files/tree.ts";
import { readBlob } from "../git/blobs.ts";
import { git } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";
import { type CommitTree, commitTree, currentTree } from "../git/trees.ts";
import type { History } from "../history/commit.ts";
import { type ReadOptions, readHistory } from "../history/read.ts";
import { sourceTest } from "../history/scope.ts";
import { saysGenerated } from "../lang/roles.ts";
import type { Log } from "../log.ts";
import { contentOf } from "../scan/source.ts";

/** What a proof stands on: one commit, and the history that leads to it. */
export interface Snapshot {
  repository: Repository;
  tree: CommitTree;
  /** When that commit was made, in seconds since 1970. It stands for "today". */
  time: number;
  /** Where the config, the installed rules and the ADRs are read. */
  current: Tree;
  config: Config;
  cache: Cache;
  memo: Memo;
  log: Log;
  /** The team's own production code at this commit: no tests, vendored, generated or ignored files. */
  sourcePaths: readonly string[];
  /** Its text, by path. */
  sources: ReadonlyMap<string, string>;
  /** With the changes to such code alone. */
  history: History;
  /** A blob's text, unless it is lacking, binary, minified or too large. */
  textOf(blob: string): Promise<string | undefined>;
}

export interface SnapshotOptions {
  cache: Cache;
  log: Log;
  /** When to stop reading the history, as `Date.now()` counts. */
  deadline?: number;
}

export async function historyOf(
  repository: Repository,
  head: string,
  options: Omit<ReadOptions, "openReader">,
): Promise<History> {
  // A run is short and keeps every core busy, so inlining costs the compiler more time than it wins back.
  setFlagsFromString("--no-turbo-inlining");
  // Imported like this, it gets a file of its own in the build, which is what a thread loads.
  const { openReader } = await import("../shape/threads.ts");
  return readHistory(repository, head, { ...options, openReader });
}

export async function openSnapshot(repository: Repository, options: SnapshotOptions): Promise<Snapshot> {
  const tree = await commitTree(repository, "HEAD");
  const current = await currentTree(repository);
  const config = await readConfig(current);
  const isSource = await sourceTest(tree, config.mine.ignore);
  const textOf = async (blob: string): Promise<string | undefined> => {
    const bytes = await readBlob(repository, blob);
    const content = bytes && contentOf(bytes);
    return content && "source" in content ? content.source : undefined;
  };
  const paths = (await tree.paths()).filter(isSource);
  const [whole, texts, stamp] = await Promise.all([
    historyOf(repository, tree.commit, options),
    Promise.all(paths.map((path) => textOf(tree.blobs.get(path) ?? ""))),
    git(repository.root, ["rev-list", "--timestamp", "--max-count=1", tree.commit]),
  ]);

  const generated = new Set(paths.filter((_, index) => saysGenerated(texts[index] ?? "")));
  for (const { changes } of whole.commits)
    for (const change of changes) if (change.generated) generated.add(change.path);
  const sources = new Map<string, string>();
  for (const [index, path] of paths.entries()) {
    const text = texts[index];
    // A file that a tool once wrote may be a person's today.
    if (text !== undefined && !saysGenerated(text)) sources.set(path, text);
  }
  const isOwn = (path: string): boolean => isSource(path) && (sources.has(path) || !generated.has(path));
  const commits = whole.commits.map((commit) => ({
    ...commit,
    changes: commit.changes.filter(({ path }) => isOwn(path)),
  }));
  return {
    repository,
    tree,
    time: Number.parseInt(stamp, 10),
    current,
    config,
    cache: options.cache,
    memo: openMemo(options.cache),
    log: options.log,
    sourcePaths: [...sources.keys()],
    sources,
    history: { ...whole, commits },
    textOf,
  };
}
