import { setImmediate } from "node:timers/promises";
import { groupBy } from "../group.ts";
import type { Dialect } from "../lang/language.ts";
import { dialectOfPath } from "../lang/languages.ts";
import type { SourceFile } from "./sift.ts";

/** The trees of a batch are all in memory at once. */
const FULL = { files: 400, length: 512 * 1024 };
/** Each batch costs a compile of its rules, so the engine is not started for less. */
const LEAST_LENGTH = 64 * 1024;
const READS_AT_ONCE = 16;

interface Batch<File> {
  files: File[];
  length: number;
}

const isFull = ({ files, length }: Batch<unknown>): boolean =>
  files.length >= FULL.files || length >= FULL.length;

/**
 * While the engine's threads search one batch, this thread reads the next. A second batch beside the first would
 * crowd this thread out, and so starts only when there is nothing more to read into it. Each is of one dialect.
 */
export async function inBatches<File extends SourceFile>(
  paths: readonly string[],
  read: (path: string) => Promise<File | undefined>,
  search: (files: File[]) => Promise<void>,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  const start = async ({ files }: Batch<File>): Promise<void> => {
    if (running.size > 1) await Promise.race(running);
    const work: Promise<unknown> = search(files).then(() => running.delete(work));
    // One that fails stays in the set, and is reported when that is awaited.
    work.catch(() => {});
    running.add(work);
  };
  const waiting = new Map<Dialect | undefined, Batch<File>>();
  // Folders of many small files would leave the engine idle, so each turn takes files from all over the list.
  const turns = groupBy([...paths.entries()], ([index]) => index % Math.ceil(paths.length / READS_AT_ONCE));
  for (const turn of turns.values()) {
    for (const file of await Promise.all(turn.map(([, path]) => read(path)))) {
      if (!file) continue;
      const dialect = dialectOfPath(file.path);
      const batch = waiting.get(dialect) ?? { files: [], length: 0 };
      batch.files.push(file);
      batch.length += file.source.length;
      waiting.set(dialect, batch);
    }
    if (running.size > 0) await setImmediate();
    for (const [dialect, batch] of waiting) {
      if (!isFull(batch) && (running.size > 0 || batch.length < LEAST_LENGTH)) continue;
      waiting.delete(dialect);
      await start(batch);
    }
  }
  for (const batch of [...waiting.values()].sort((a, b) => b.length - a.length)) await start(batch);
  await Promise.all(running);
}
