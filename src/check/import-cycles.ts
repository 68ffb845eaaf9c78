import { readText, type Tree } from "../files/tree.ts";
import type { ImportEdits, Importer, NeededImport, Source } from "../lang/import-edits.ts";
import { isInFunction, moduleOf, originOf } from "./module.ts";

const loaded = new WeakMap<Tree, Map<string, Promise<string[]>>>();

/** The files of the repository that must be loaded before this one can be. */
function filesLoadedBy(tree: Tree, path: string): Promise<string[]> {
  const read = async (): Promise<string[]> => {
    const module = await moduleOf(tree, path, (await readText(tree, path)) ?? "");
    if (!module) return [];
    const { statements, edits, isFirm } = module;
    const origins = statements
      .filter(({ node }) => isFirm(node) && !isInFunction(node))
      .flatMap(({ node, imports }): readonly Source[] => edits.loadedBy?.(node.text()) ?? imports);
    return (await Promise.all(origins.map((origin) => edits.filesOf?.(tree, path, origin) ?? []))).flat();
  };
  const memo = loaded.get(tree) ?? new Map<string, Promise<string[]>>();
  loaded.set(tree, memo);
  const files = memo.get(path) ?? read();
  memo.set(path, files);
  return files;
}

/** Whether the needed module loads this file, so that importing it would close a cycle. */
export async function closesCycle(
  importer: Importer,
  edits: ImportEdits,
  needed: NeededImport,
): Promise<boolean> {
  const { tree, path } = importer;
  const origin = originOf(edits, path, needed);
  const reached = new Set(await edits.filesOf?.(tree, path, origin));
  if (reached.size === 0 || (await filesLoadedBy(tree, path)).some((file) => reached.has(file))) return false;
  for (const file of reached) {
    if (file === path || edits.sharesPackage?.(importer, file)) return true;
    for (const next of await filesLoadedBy(tree, file)) reached.add(next);
  }
  return false;
}
