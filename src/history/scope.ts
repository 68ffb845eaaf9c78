import { posix } from "node:path";
import picomatch from "picomatch";
import { readText, type Tree } from "../files/tree.ts";
import { roleOfPath } from "../lang/roles.ts";
import { isInHiddenFolder } from "../rule/coverage.ts";

/** Whether a path, today's or a former one, is the team's own production code, as far as names and settings tell. */
export async function sourceTest(tree: Tree, ignore: readonly string[]): Promise<(path: string) => boolean> {
  const globs = ignore.flatMap((glob) => [glob, `${glob.replace(/\/$/, "")}/**`]);
  const isIgnored = picomatch(globs, { dot: true, nonegate: true });
  const marks = await linguistMarks(tree);
  const known = new Map<string, boolean>();
  return (path) => {
    const isSource =
      known.get(path) ??
      (roleOfPath(path) === "source" &&
        !isInHiddenFolder(path) &&
        !isIgnored(path) &&
        !marks.findLast(({ covers }) => covers(path))?.isSet);
    known.set(path, isSource);
    return isSource;
  };
}

/** The lines of `.gitattributes` files that call a path generated or vendored, or take that back. The last one wins. */
async function linguistMarks(tree: Tree): Promise<{ covers(path: string): boolean; isSet: boolean }[]> {
  const files = (await tree.paths()).filter((path) => posix.basename(path) === ".gitattributes");
  const marks = [];
  for (const file of files.sort((a, b) => a.length - b.length)) {
    const folder = file.slice(0, -".gitattributes".length);
    const lines = ((await readText(tree, file)) ?? "").matchAll(
      /^([^#\s]\S*)[ \t](?:.*[ \t])?([-!]?)linguist-(?:generated|vendored)(=false)?/gm,
    );
    for (const [, pattern = "", unset, isFalse] of lines) {
      const glob = pattern.slice(0, -1).includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`;
      const matches = picomatch(glob, { dot: true, nonegate: true });
      marks.push({
        covers: (path: string) => path.startsWith(folder) && matches(path.slice(folder.length)),
        isSet: !unset && !isFalse,
      });
    }
  }
  return marks;
}
