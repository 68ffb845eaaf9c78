import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "../failure.ts";

/** Tells when files or folders change, without reading them. */
export interface Stamps {
  /** Remembers how it is now, unless it is known already. */
  note(location: string): void;
  /** Since it was noted or last asked for. What is unknown counts as having been absent. */
  hasChanged(location: string): boolean;
}

export function watchStamps(): Stamps {
  const known = new Map<string, string>();
  /** Many files lie under one folder of rules, and are asked about at the same moment. */
  const justSeen = new Set<string>();
  return {
    note(location) {
      if (!known.has(location)) known.set(location, stampOf(location));
    },
    hasChanged(location) {
      if (justSeen.has(location)) return false;
      justSeen.add(location);
      queueMicrotask(() => justSeen.delete(location));
      const before = known.get(location) ?? "";
      known.set(location, stampOf(location));
      return known.get(location) !== before;
    },
  };
}

function stampOf(location: string): string {
  try {
    const stats = lstatSync(location, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "";
    return `[${readdirSync(location).map((name) => `${name} ${stampOf(join(location, name))}`)}]`;
  } catch (error) {
    return codeOf(error) ?? "";
  }
}
