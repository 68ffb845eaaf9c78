import { readFileSync } from "node:fs";
import { openSnapshot, type Snapshot } from "../src/evidence/snapshot.ts";
import { openCache } from "../src/files/cache.ts";
import { openRepository } from "../src/git/repository.ts";
import { silentLog } from "../src/log.ts";
import { type Selection, select, type Wanted } from "../src/mine/select.ts";
import { type Asking, suggestions } from "../src/mine/suggestions.ts";
import { features } from "../src/rank/features.ts";
import type { Prospect } from "../src/sources/source.ts";
import type { Corpus, Pin } from "./clones.ts";

export const readCorpus = <Value>(name: string): Value =>
  JSON.parse(readFileSync(`bench/corpus/${name}.json`, "utf8"));

export async function snapshotAt(corpus: Corpus, pin: Pin): Promise<Snapshot> {
  const folder = corpus.open(pin);
  if (!folder) throw new Error(`The corpus has no clone of ${pin.repo}.`);
  const cache = openCache(folder, { cacheDir: corpus.cacheOf(pin.repo) }, silentLog);
  return openSnapshot(await openRepository(folder), { cache, log: silentLog });
}

/** What `mine` would choose at a commit, in its order, without the files of each. */
export async function proposalsAt(
  corpus: Corpus,
  pin: Pin,
  max: number,
  { sources, isBrief }: Pick<Asking, "sources"> & Pick<Wanted, "isBrief"> = {},
): Promise<Selection & { snapshot: Snapshot; prospects: Prospect[] }> {
  const snapshot = await snapshotAt(corpus, pin);
  const deadline = Number.POSITIVE_INFINITY;
  const { candidates, prospects } = await suggestions(snapshot, { sources }, deadline);
  const selection = await select(candidates, prospects, snapshot, {
    max,
    known: [],
    deadline,
    isBrief,
  });
  snapshot.memo.save();
  return { ...selection, snapshot, prospects };
}

export const namedValues = (values: readonly number[]): Record<string, number> =>
  Object.fromEntries(features.map(({ name }, index) => [name, values[index] ?? 0]));
