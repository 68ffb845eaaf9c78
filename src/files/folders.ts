import { posix } from "node:path";
import { groupBy } from "../group.ts";
import { readText, type Tree } from "./tree.ts";

const folders = new WeakMap<Tree, Map<string, string[]>>();

/** The files that lie directly in a folder. The root is `.`. */
export async function filesIn(tree: Tree, folder: string): Promise<string[]> {
  const byFolder = folders.get(tree) ?? groupBy(await tree.paths(), posix.dirname);
  folders.set(tree, byFolder);
  return byFolder.get(folder) ?? [];
}

/** `a/b/c.ts` gives `a/b`, `a` and `.`. */
export const foldersAbove = (path: string): string[] => [
  ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index)).reverse(),
  ".",
];

/** The nearest file of this name around `path`. */
export async function nearestFile(
  tree: Tree,
  path: string,
  name: string,
): Promise<{ folder: string; text: string } | undefined> {
  for (const folder of foldersAbove(path)) {
    const text = await readText(tree, posix.join(folder, name));
    if (text !== undefined) return { folder, text };
  }
  return undefined;
}
