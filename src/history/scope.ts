import picomatch from "picomatch";
import { readAttributes } from "../files/attributes.ts";
import type { Tree } from "../files/tree.ts";
import { dialectOfSource } from "../lang/languages.ts";
import { rolesOfPath, saysGenerated } from "../lang/roles.ts";
import { isInHiddenFolder } from "../rule/coverage.ts";
import { withFolders } from "../rule/glob.ts";
import { copiedLibraries } from "./copies.ts";

/**
 * Whether a file is the team's own production code: no test, not vendored and not generated. As in Linguist, an
 * attribute overrules the name and the `text`, either way. With `paths`, it answers for those alone and reads less.
 */
export async function ownCodeTest(
  tree: Tree,
  paths?: readonly string[],
): Promise<(path: string, text?: string) => boolean> {
  const attributesOf = await readAttributes(tree, paths);
  const copies = paths?.some((path) => path.endsWith(".py")) === false ? [] : await copiedLibraries(tree);
  const isCopy = (path: string): boolean => copies.some((copy) => `${path}/`.startsWith(`${copy}/`));
  return (path, text) => {
    const attributes = attributesOf(path);
    const marked = (role: string): boolean | undefined => {
      const state = attributes.get(`linguist-${role}`);
      return state === undefined ? undefined : state !== false && state !== "false";
    };
    const roles = rolesOfPath(path);
    return !(
      roles.includes("test") ||
      (marked("vendored") ?? (roles.includes("vendored") || isCopy(path))) ||
      (marked("generated") ?? (roles.includes("generated") || saysGenerated(text ?? "", path)))
    );
  };
}

/** Whether a path, today's or a former one, is one to mine, as far as names and settings tell. */
export async function sourceTest(tree: Tree, ignore: readonly string[]): Promise<(path: string) => boolean> {
  const isIgnored = picomatch(withFolders(ignore), { dot: true, nonegate: true });
  const isOwn = await ownCodeTest(tree);
  const known = new Map<string, boolean>();
  return (path) => {
    const isSource =
      known.get(path) ??
      (dialectOfSource(path) !== undefined && !isInHiddenFolder(path) && !isIgnored(path) && isOwn(path));
    known.set(path, isSource);
    return isSource;
  };
}
