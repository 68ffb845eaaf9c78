import { groupBy } from "../group.ts";
import { onceEach } from "../once.ts";
import type { Need } from "./regex-words.ts";

const compiled = onceEach((phrase: string) => new RegExp(phrase));

export function isMet(need: Need, source: string): boolean {
  if (typeof need === "string") return source.includes(need);
  return "all" in need
    ? (need.phrases ?? []).every((phrase) => compiled(phrase).test(source)) &&
        need.all.every((part) => isMet(part, source))
    : need.any.some((part) => isMet(part, source));
}

/** Words of which a text that meets the need has at least one, as long as can be. Nothing if there are none. */
function keysOf(need: Need): string[] | undefined {
  if (typeof need === "string") return [need];
  if ("any" in need) {
    const choices = need.any.map(keysOf);
    return choices.every((keys) => keys !== undefined) ? choices.flat() : undefined;
  }
  const shortest = (keys: string[] = [""]): number => Math.min(...keys.map(({ length }) => length));
  return need.all.map(keysOf).sort((a, b) => shortest(b) - shortest(a))[0];
}

/** Picks the items whose need a text meets, in their order. One search serves them all, however many they are. */
export function wordIndex<Item extends { need: Need }>(items: readonly Item[]): (source: string) => Item[] {
  const entries = items.map((item, place) => ({ item, place, keys: keysOf(item.need) }));
  const keyless = entries.filter(({ keys }) => !keys);
  const byKey = groupBy(
    entries.flatMap((entry) => (entry.keys ?? []).map((key) => ({ key, entry }))),
    ({ key }) => key,
  );
  // Of several at one place, the longest is found.
  const finder = new RegExp(
    [...byKey.keys()]
      .sort()
      .reverse()
      .map((key) => key.replace(/\W/g, "\\$&"))
      .join("|") || "[]",
    "g",
  );
  return (source) => {
    const words = new Set<string>();
    for (let found = finder.exec(source); found; found = finder.exec(source)) {
      words.add(found[0]);
      finder.lastIndex = found.index + 1;
    }
    if (words.size === 0 && keyless.length === 0) return [];
    const candidates = new Set(keyless);
    for (const word of words) {
      for (let end = word.length; end > 0; end--) {
        for (const { entry } of byKey.get(word.slice(0, end)) ?? []) candidates.add(entry);
      }
    }
    return [...candidates]
      .filter(({ item }) => isMet(item.need, source))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  };
}
