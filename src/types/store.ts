import { posix } from "node:path";
import { LRUCache } from "lru-cache";
import type { Cache } from "../files/cache.ts";
import { digestOf, type Memo, openMemo } from "../files/memo.ts";

/** Keeps what was read from files. `key` names all that the value depends on besides the path. */
export type Store = <Value extends object>(
  path: string,
  key: readonly unknown[],
  work: () => Promise<Value>,
) => Promise<Value>;

const recent = new LRUCache<string, object>({ max: 2000 });

/** For as long as the process runs. */
export const inMemory: Store = async <Value extends object>(
  path: string,
  key: readonly unknown[],
  work: () => Promise<Value>,
) => {
  const id = digestOf([path, key]);
  // One key always comes with the same work.
  const value = (recent.get(id) as Value | undefined) ?? (await work());
  recent.set(id, value);
  return value;
};

/** A run reads only the parts that hold the folders which it looks at. Each has room for a few versions of its files. */
export function openStore(cache: Cache, files: number): { store: Store; save(): void } {
  const parts = new Map<string, Memo>();
  return {
    store(path, key, work) {
      const name = `types${digestOf(posix.dirname(path)).charCodeAt(0)}`;
      const part = parts.get(name) ?? openMemo(cache, name, 1000 + Math.ceil(files / 8));
      parts.set(name, part);
      return part.recall([path, key], work);
    },
    save() {
      for (const part of parts.values()) part.save();
    },
  };
}
