import { createHash } from "node:crypto";
import { once } from "../once.ts";
import type { Cache } from "./cache.ts";
import { CODE_VERSION } from "./version.ts";

/** Results of slow, pure work, kept from one run to the next. */
export interface Memo {
  /** `key` must name everything that the value depends on. The value must survive JSON. */
  recall<Value>(key: readonly unknown[], work: () => Value | Promise<Value>): Promise<Value>;
  /** The same, for work that does not wait. */
  now<Value>(key: readonly unknown[], work: () => Value): Value;
  /** The same in two steps, for work that is done in batches. A file's content is part of the key. */
  slot<Value>(key: readonly unknown[], content?: Buffer | string): Slot<Value>;
  /** Whether it holds a result that the next run would otherwise have to work out again. */
  hasGrown(): boolean;
  /** With `most`, it keeps that many entries. */
  save(most?: number): void;
}

/** The place of one result. */
export interface Slot<Value> {
  kept: [Value] | undefined;
  /** Gives the JSON that `kept` will be read from. */
  keep(value: Value): string;
}

export const digestOf = (value: unknown, content: Buffer | string = ""): string =>
  createHash("sha256").update(JSON.stringify(value)).update(content).digest("base64url").slice(0, 20);

/** It keeps `limit` entries under its own `subject`, and reads them when the first is asked for. */
export function openMemo(cache: Cache, subject = "memo", limit = 60_000): Memo {
  const prefix = `${subject}-`;
  const name = prefix + CODE_VERSION;
  const stored = once(() => {
    // The cache gives back only what was written under this name.
    const entries = cache.read(name);
    return new Map<string, string>(Array.isArray(entries) ? entries : []);
  });
  let hasGrown = false;
  const slot = <Value>(key: readonly unknown[], content?: Buffer | string): Slot<Value> => {
    const [entries, id] = [stored(), digestOf(key, content)];
    const json = entries.get(id);
    // The entries stand in the order of their last use, and the oldest go first.
    if (json !== undefined && entries.delete(id)) entries.set(id, json);
    return {
      kept: json === undefined ? undefined : JSON.parse(json),
      keep(value) {
        const fresh = JSON.stringify([value]);
        entries.set(id, fresh);
        hasGrown = true;
        return fresh;
      },
    };
  };
  return {
    slot,
    async recall<Value>(key: readonly unknown[], work: () => Value | Promise<Value>) {
      const { kept, keep } = slot<Value>(key);
      const [value] = kept ?? JSON.parse(keep(await work()));
      return value ?? undefined;
    },
    now<Value>(key: readonly unknown[], work: () => Value) {
      const { kept, keep } = slot<Value>(key);
      const [value] = kept ?? JSON.parse(keep(work()));
      return value ?? undefined;
    },
    hasGrown: () => hasGrown,
    save(most = limit) {
      if (!hasGrown) return;
      hasGrown = false;
      for (const other of cache.names(prefix)) if (other !== name) cache.remove(other);
      cache.write(name, [...stored()].slice(-most));
    },
  };
}
