import { posix } from "node:path";
import picomatch from "picomatch";
import { readText, type Tree } from "../files/tree.ts";
import { roleOfPath } from "../lang/roles.ts";
import { isInHiddenFolder } from "../rule/coverage.ts";
import { withFolders } from "../rule/glob.ts";

/** Whether a path, today's or a former one, is the team's own production code, as far as names and settings tell. */
export async function sourceTest(tree: Tree, ignore: readonly string[]): Promise<(path: string) => boolean> {
  const isIgnored = picomatch(withFolders(ignore), { dot: true, nonegate: true });
  const marks = await linguistMarks(tree);
  const known = new Map<string, boolean>();
  return (path) => {
    const isSource =
      known.get(path) ??
      (roleOfPath(path) === "source" &&
        !isInHiddenFolder(path) &&
        !isIgnored(path) &&
        !["generated", "vendored"].some(
          (wanted) => marks.findLast(({ name, covers }) => name === wanted && covers(path))?.isSet,
        ));
    known.set(path, isSource);
    return isSource;
  };
}

/** The lines of `.gitattributes` files that call a path generated or vendored, or take that back. The last one wins. */
async function linguistMarks(
  tree: Tree,
): Promise<{ name?: string; covers(path: string): boolean; isSet: boolean }[]> {
  const files = (await tree.paths()).filter((path) => posix.basename(path) === ".gitattributes");
  const marks = [];
  for (const file of files.sort((a, b) => a.length - b.length)) {
    const folder = file.slice(0, -".gitattributes".length);
    const lines = ((await readText(tree, file)) ?? "").matchAll(/^([^#\s]\S*)([ \t].*linguist-.*)/gm);
    for (const [, pattern = "", attributes = ""] of lines) {
      const glob = pattern.slice(0, -1).includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`;
      const matches = picomatch(glob, { dot: true, nonegate: true });
      const covers = (path: string): boolean => path.startsWith(folder) && matches(path.slice(folder.length));
      for (const [, unset, name, isFalse] of attributes.matchAll(
        /\s([-!]?)linguist-(generated|vendored)(=false)?/g,
      ))
        marks.push({ name, covers, isSet: !unset && !isFalse });
    }
  }
  return marks;
}
