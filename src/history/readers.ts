import { availableParallelism } from "node:os";
import type { Repository } from "../git/repository.ts";
import type { Reader } from "./threads.ts";

const MOST_LANES = 4;

/** A new thread has to compile the code anew, so those that have done a job wait this long for the next. */
const IDLE_MILLISECONDS = 4000;

const resting = new WeakMap<Repository, { readers: Reader[]; timer: NodeJS.Timeout }>();

/** Hands the batches to readers on as many threads as there are cores, until `work` returns false. */
export async function onEveryCore<Batch>(
  repository: Repository,
  batches: readonly Batch[],
  work: (reader: Reader, batch: Batch, index: number) => Promise<boolean>,
): Promise<void> {
  if (batches.length === 0) return;
  const { readers = [], timer } = resting.get(repository) ?? {};
  clearTimeout(timer);
  resting.delete(repository);
  // Imported like this, it gets a file of its own in the build, which is what a thread loads.
  const { openReader } = await import("./threads.ts");
  while (readers.length < Math.min(availableParallelism(), MOST_LANES, batches.length))
    readers.push(openReader(repository, readers.length));
  const close = (): void => {
    if (resting.get(repository)?.readers === readers) resting.delete(repository);
    for (const reader of readers) reader.close();
  };
  const queue = batches.entries();
  try {
    await Promise.all(
      readers.map(async (reader) => {
        for (const [index, batch] of queue) if (!(await work(reader, batch, index))) return;
      }),
    );
  } catch (error) {
    close();
    throw error;
  }
  resting.set(repository, { readers, timer: setTimeout(close, IDLE_MILLISECONDS).unref() });
}

export const batchesOf = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
