import { availableParallelism } from "node:os";
import type { Repository } from "../git/repository.ts";
import type { Reader } from "./threads.ts";

const MOST_LANES = 4;

/** Hands the batches to readers on as many threads as there are cores, until `work` returns false. */
export async function onEveryCore<Batch>(
  repository: Repository,
  batches: readonly Batch[],
  work: (reader: Reader, batch: Batch, index: number) => Promise<boolean>,
): Promise<void> {
  if (batches.length === 0) return;
  // Imported like this, it gets a file of its own in the build, which is what a thread loads.
  const { openReader } = await import("./threads.ts");
  const lanes = Math.min(availableParallelism(), MOST_LANES, batches.length);
  const readers = Array.from({ length: lanes }, (_, lane) => openReader(repository, lane));
  const queue = batches.entries();
  try {
    await Promise.all(
      readers.map(async (reader) => {
        for (const [index, batch] of queue) if (!(await work(reader, batch, index))) return;
      }),
    );
  } finally {
    for (const reader of readers) reader.close();
  }
}

export const batchesOf = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
