import { LRUCache } from "lru-cache";
import { type Config, readConfig } from "../config/config.ts";
import { tuneCompiler } from "../engine/tuning.ts";
import type { Cache } from "../files/cache.ts";
import { type Memo, openMemo } from "../files/memo.ts";
import type { Tree } from "../files/tree.ts";
import { commitTime, mapPeople } from "../git/commits.ts";
import type { Repository } from "../git/repository.ts";
import { type CommitTree, commitTree, currentTree } from "../git/trees.ts";
import type { Commit, History } from "../history/commit.ts";
import { readHistory } from "../history/read.ts";
import { ownCodeTest, sourceTest } from "../history/scope.ts";
import { textOfBlob } from "../history/text.ts";
import { sourceOf } from "../lang/languages.ts";
import type { Log } from "../log.ts";
import { isTooDeepAt } from "../scan/source.ts";

/** The code at one commit. */
export interface Head {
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
  /** Whether a path, today's or a former one, is of such code as far as names and settings tell. */
  isSource(path: string): boolean;
  /** A blob's text, unless it is lacking, binary, minified or too large. Given its path, only what is mined of it. */
  textOf(blob: string, path?: string): Promise<string | undefined>;
}

/** What a proof stands on: one commit, and the history that leads to it. */
export interface Snapshot extends Head {
  /** With the changes to production code alone. */
  history: History;
  /** An author's address → one address that stands for all those with the same name. */
  people: ReadonlyMap<string, string>;
}

export interface SnapshotOptions {
  cache: Cache;
  log: Log;
  /** When to stop reading the history, as `Date.now()` counts. */
  deadline?: number;
  /** What stands for today, if not `HEAD`. Then the config and the rules are read there too. */
  revision?: string;
}

export async function openHead(
  repository: Repository,
  { cache, log, revision }: SnapshotOptions,
): Promise<Head> {
  tuneCompiler();
  const tree = await commitTree(repository, revision ?? "HEAD");
  const current = revision ? tree : await currentTree(repository);
  const config = await readConfig(current);
  const isSource = await sourceTest(tree, config.mine.ignore);
  // Rule after rule is replayed on the same few files.
  const recent = new LRUCache<string, string>({ maxSize: 10e6, sizeCalculation: (text) => text.length + 1 });
  const textOf = async (blob: string, path = ""): Promise<string | undefined> => {
    const text = recent.get(blob) ?? (await textOfBlob(repository, blob));
    recent.set(blob, text);
    return text && sourceOf(path, text);
  };
  const paths = (await tree.paths()).filter(isSource);
  const texts = await Promise.all(paths.map((path) => textOf(tree.blobs.get(path) ?? "", path)));
  const isOwnCode = await ownCodeTest(tree);
  const memo = openMemo(cache);
  const sources = new Map<string, string>();
  for (const [index, path] of paths.entries()) {
    const text = texts[index];
    if (text === undefined || !isOwnCode(path, text)) continue;
    if (!memo.now(["deep", path, tree.blobs.get(path)], () => isTooDeepAt(path, text)))
      sources.set(path, text);
  }
  const time = await commitTime(repository, tree.commit);
  const sourcePaths = [...sources.keys()];
  return {
    repository,
    tree,
    time,
    current,
    config,
    cache,
    memo,
    log,
    sourcePaths,
    sources,
    isSource,
    textOf,
  };
}

export async function openSnapshot(repository: Repository, options: SnapshotOptions): Promise<Snapshot> {
  const head = await openHead(repository, options);
  const { tree, sources, isSource } = head;
  const whole = await readHistory(repository, tree.commit, options);
  const generated = new Set([...tree.blobs.keys()].filter((path) => isSource(path) && !sources.has(path)));
  for (const { changes } of whole.commits)
    for (const change of changes) if (change.generated) generated.add(change.path);
  // A file that a tool once wrote may be a person's today.
  const isOwn = (path: string): boolean => isSource(path) && (sources.has(path) || !generated.has(path));
  const addressOf = await addressesIn(head, whole.commits);
  const commits = whole.commits.map((commit) => ({
    ...commit,
    author: addressOf(commit.author),
    changes: commit.changes.filter(({ path }) => isOwn(path)),
  }));
  return { ...head, history: { ...whole, commits }, people: peopleOf(whole.commits, addressOf) };
}

function peopleOf(commits: readonly Commit[], addressOf: (author: string) => string): Map<string, string> {
  const [byAddress, byName] = [new Map<string, string>(), new Map<string, string>()];
  for (const author of new Set(commits.map((commit) => commit.author))) {
    const [address, name] = [addressOf(author), author.replace(/<.*/, "").toLowerCase()];
    const person = byAddress.get(address) ?? byName.get(name) ?? address;
    byAddress.set(address, person);
    byName.set(name, person);
  }
  return byAddress;
}

/** One address for each person, as the `.mailmap` has it. */
async function addressesIn(
  { repository, tree }: Head,
  commits: readonly Commit[],
): Promise<(author: string) => string> {
  const people = [...new Set(commits.map(({ author }) => author))];
  const mapped = tree.blobs.has(".mailmap") ? await mapPeople(repository, tree.commit, people) : people;
  const addresses = new Map(
    people.map((person, index) => [person, (mapped[index] ?? person).replace(/.*</, "<").toLowerCase()]),
  );
  return (author) => addresses.get(author) ?? author;
}
