import { setImmediate } from "node:timers/promises";

/** The trees of a batch are all in memory at once. */
const FULL = { files: 400, length: 512 * 1024 };
/** Each batch costs a compile of its rules, so the engine is not started for less. */
const LEAST_LENGTH = 64 * 1024;
const READS_AT_ONCE = 16;

/**
 * While the engine's threads search one batch, this thread reads the next. A second batch beside the first would
 * crowd this thread out, and so starts only when there is nothing more to read into it.
 */
export async function inBatches<File extends { source: string }>(
  paths: readonly string[],
  read: (path: string) => Promise<File | undefined>,
  search: (batch: File[]) => Promise<void>,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  let batch: File[] = [];
  let length = 0;
  for (let start = 0; start < paths.length; start += READS_AT_ONCE) {
    for (const file of await Promise.all(paths.slice(start, start + READS_AT_ONCE).map(read))) {
      if (file) batch.push(file);
      length += file?.source.length ?? 0;
    }
    if (running.size > 0) await setImmediate();
    const isFull =
      batch.length >= FULL.files || length >= FULL.length || start + READS_AT_ONCE >= paths.length;
    if (!isFull && (running.size > 0 || length < LEAST_LENGTH)) continue;
    if (running.size > 1) await Promise.race(running);
    const work: Promise<unknown> = search(batch).then(() => running.delete(work));
    // One that fails stays in the set, and is reported when that is awaited.
    work.catch(() => {});
    running.add(work);
    [batch, length] = [[], 0];
  }
  await Promise.all(running);
}
