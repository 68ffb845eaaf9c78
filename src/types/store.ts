import { posix } from "node:path";
import { LRUCache } from "lru-cache";
import type { Cache } from "../files/cache.ts";
import { digestOf, type Memo, openMemo, type Slot } from "../files/memo.ts";
import { once } from "../once.ts";

/** Keeps what files declare, and the answers to questions about them. */
export type Store = <Value>(
  subject: "declarations" | "answers",
  path: string,
  key: readonly unknown[],
) => Slot<Value>;

const recent = once(
  () => new LRUCache<string, string>({ maxSize: 50e6, sizeCalculation: (json) => json.length }),
);

/** For as long as the process runs. */
export const inMemory: Store = (subject, path, key) => {
  const id = digestOf([subject, path, key]);
  const kept = recent().get(id);
  return {
    kept: kept && JSON.parse(kept),
    keep(value) {
      const json = JSON.stringify([value]);
      recent().set(id, json);
      return json;
    },
  };
};

const PARTS = 16;

/** A run reads only the parts that hold the folders which it looks at. Each has room for a few versions of its files. */
export function openStore(cache: Cache, files: number): { store: Store; save(): void } {
  const parts = new Map<string, Memo>();
  return {
    store(subject, path, key) {
      const name = subject + (digestOf(posix.dirname(path)).charCodeAt(0) % PARTS);
      const part = parts.get(name) ?? openMemo(cache, name, 1000 + Math.ceil((4 * files) / PARTS));
      parts.set(name, part);
      return part.slot([path, key]);
    },
    save() {
      for (const part of parts.values()) part.save();
    },
  };
}
