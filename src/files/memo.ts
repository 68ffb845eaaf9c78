import { createHash } from "node:crypto";
import { z } from "zod";
import type { Cache } from "./cache.ts";
import { CODE_VERSION } from "./version.ts";

/** Results of slow, pure work, kept from one run to the next. */
export interface Memo {
  /** `key` must name everything that the value depends on. The value must survive JSON. */
  recall<Value>(key: readonly unknown[], work: () => Value | Promise<Value>): Promise<Value>;
  /** Whether it holds a result that the next run would otherwise have to work out again. */
  hasGrown(): boolean;
  save(): void;
}

const PREFIX = "memo-";
const MAX_ENTRIES = 60_000;

const storedSchema = z.array(z.tuple([z.string(), z.string()]));

export const digestOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 20);

export function openMemo(cache: Cache): Memo {
  const name = PREFIX + CODE_VERSION;
  const entries = new Map(storedSchema.safeParse(cache.read(name)).data);
  let hasGrown = false;
  return {
    async recall(key, work) {
      const id = digestOf(key);
      let json = entries.get(id);
      if (json === undefined) {
        json = JSON.stringify([await work()]);
        hasGrown = true;
      }
      // The entries stand in the order of their last use, and the oldest go first.
      entries.delete(id);
      entries.set(id, json);
      return JSON.parse(json)[0] ?? undefined;
    },
    hasGrown: () => hasGrown,
    save() {
      if (!hasGrown) return;
      hasGrown = false;
      for (const other of cache.names(PREFIX)) if (other !== name) cache.remove(other);
      cache.write(name, [...entries].slice(-MAX_ENTRIES));
    },
  };
}
