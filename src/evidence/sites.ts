import { LRUCache } from "lru-cache";
import { ANY_MEMBER, type Anchor, anchorKey } from "../facts/anchor.ts";
import type { Fact } from "../facts/fact.ts";
import { HISTORY_VERSION } from "../files/version.ts";
import { type Outline, unpackSites } from "../history/outline.ts";
import { batchesOf, onEveryCore } from "../history/readers.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import { type SiteIndex, SiteTable } from "../learn/sites.ts";
import { onceEach } from "../once.ts";
import type { Place } from "../rule/candidate.ts";
import type { Head } from "./snapshot.ts";

const PREFIX = "outlines-";
const BATCH = 16;
/** So few files cost less to read again than the cache costs to write. */
const FEW = 5;

const opened = new WeakMap<Head["tree"], Map<string, Outline>>();

function storedOutlines({ cache }: Head): Map<string, Outline> {
  const stored = cache.read(PREFIX + HISTORY_VERSION);
  const isWhole =
    Array.isArray(stored) && stored.every((entry) => entry?.[1]?.uses && entry[1].sites && entry[1].imports);
  return new Map(isWhole ? stored : []);
}

/** Path → outline, with the sites of the wanted anchors. A file is parsed once for as long as it stays the same. */
export async function outlinesOf(
  head: Head,
  paths: readonly string[],
  anchors: readonly Anchor[] = [],
): Promise<Map<string, Outline>> {
  const { repository, tree, sources, cache, log } = head;
  const known = opened.get(tree) ?? storedOutlines(head);
  opened.set(tree, known);
  const wanted = new Set(anchors.map(anchorKey));
  const keyOf = (path: string): string => `${tree.blobs.get(path)} ${path}`;
  const lacking = paths.filter((path) => {
    const outline = known.get(keyOf(path));
    return (
      !outline ||
      (wanted.size > 0 && Object.keys(outline.uses).some((key) => wanted.has(key) && !(key in outline.sites)))
    );
  });
  await onEveryCore(repository, batchesOf(lacking, BATCH), async (reader, batch, index) => {
    log.progress(`Reading today's code: ${index * BATCH} of ${lacking.length} files`);
    const outlines = await reader.outlines(
      batch.map((path) => [path, sources.get(path) ?? ""]),
      [...wanted],
    );
    for (const [place, outline] of outlines.entries()) {
      const key = keyOf(batch[place] ?? "");
      known.set(key, { ...outline, sites: { ...known.get(key)?.sites, ...outline.sites } });
    }
    return true;
  });
  if (lacking.length > FEW) {
    for (const name of cache.names(PREFIX)) cache.remove(name);
    const current = head.sourcePaths.map(keyOf).filter((key) => known.has(key));
    cache.write(
      PREFIX + HISTORY_VERSION,
      current.map((key) => [key, known.get(key)]),
    );
  }
  return new Map(
    paths.flatMap((path) => [known.get(keyOf(path)) ?? []].flat().map((outline) => [path, outline] as const)),
  );
}

export const pathsIn = ({ sourcePaths }: Head, syntax: Syntax): string[] =>
  sourcePaths.filter((path) => syntaxOfPath(path) === syntax);

export function indexOf(outlines: ReadonlyMap<string, Outline>): SiteIndex {
  const holders = new Map<string, string[]>();
  for (const [path, { uses }] of outlines)
    for (const key of Object.keys(uses)) holders.get(key)?.push(path) ?? holders.set(key, [path]);
  const keysOf = (anchor: Anchor): string[] => {
    const key = anchorKey(anchor);
    const isWild = anchor.name.length > 1 && key.endsWith(ANY_MEMBER) && anchor.type !== "operator";
    return isWild ? [...holders.keys()].filter((each) => each.startsWith(key.slice(0, -1))) : [key];
  };
  const sitesAt = (key: string): (Place & { facts: Fact[] })[] =>
    (holders.get(key) ?? []).flatMap((path) => {
      const { sites = {}, uses = {} } = outlines.get(path) ?? {};
      // Of a member that no fix touched, only the count is known.
      return unpackSites(sites[key] ?? "1\n".repeat(uses[key] ?? 0)).map(({ line, facts }) => ({
        path,
        line,
        facts,
      }));
    });
  const usesOf = onceEach((key: string) =>
    (holders.get(key) ?? []).reduce((sum, path) => sum + (outlines.get(path)?.uses[key] ?? 0), 0),
  );
  const paths = [...outlines.keys()];
  const tables = new LRUCache<string, SiteTable>({ max: 6 });
  return {
    tableOf(anchors) {
      const key = anchors.map(anchorKey).join("\n");
      const table = tables.get(key) ?? new SiteTable(anchors.flatMap(keysOf).flatMap(sitesAt));
      tables.set(key, table);
      return table;
    },
    filesWith: (anchor) => new Set(keysOf(anchor).flatMap((key) => holders.get(key) ?? [])).size,
    hasFolder: (folder) => paths.some((path) => path.startsWith(folder)),
    uses: (anchor) => keysOf(anchor).reduce((sum, key) => sum + usesOf(key), 0),
  };
}
