import { posix } from "node:path";
import picomatch from "picomatch";
import { foldersAbove } from "../files/folders.ts";
import { groupBy } from "../group.ts";
import type { Options } from "../rule/analysis.ts";
import type { Analyzer } from "./analyzer.ts";

const README = /^readme(?:\.(?:md|markdown|mdx|rst|txt|adoc|asciidoc|org|rdoc))?$/i;

/** A glob names folders, or files that mark them, as `package.json` does. */
export const readmeRequired: Analyzer<Options<"readme-required">> = async ({ folders }, { tree, admits }) => {
  const paths = await tree.paths();
  const globs = folders.map((glob) => posix.normalize(glob).replace(/(?<=.)\/$|^\/(?=.)/g, ""));
  const isNamed = picomatch([...globs, ...globs.map((glob) => glob.replace(/\/\*\*$/, ""))], {
    nonegate: true,
  });
  // `packages/*` does not mean `packages` itself, whatever file lies there.
  const isMarker = picomatch(
    globs.filter((glob) => !/(?:^|\/)\*+$/.test(glob)),
    { nonegate: true },
  );
  const marked = new Set(paths.filter((path) => isMarker(path)).map(posix.dirname));
  const documented = new Set(paths.filter((path) => README.test(posix.basename(path))).map(posix.dirname));
  // A README may be a link to another.
  for (const path of (await tree.gaps?.())?.keys() ?? [])
    if (README.test(posix.basename(path))) documented.add(posix.dirname(path));
  const readmeOf = (folder: string): string => posix.join(folder, "README.md");
  const wanted = [...new Set(paths.flatMap(foldersAbove))].filter(
    (folder) => (marked.has(folder) || isNamed(folder)) && admits(readmeOf(folder)),
  );
  const lacking = new Set(wanted.filter((folder) => !documented.has(folder)));
  const contents = groupBy(
    paths.flatMap((path) =>
      foldersAbove(path).flatMap((folder) => (lacking.has(folder) ? { folder, path } : [])),
    ),
    ({ folder }) => folder,
  );
  return {
    covered: wanted.map(readmeOf),
    hits: [...contents].map(([folder, files]) => ({
      path: readmeOf(folder),
      start: 0,
      end: 0,
      detail: folder === "." ? "The repository has no README." : `The folder ${folder} has no README.`,
      name: posix.basename(folder),
      lineage: { words: files.map(({ path }) => posix.basename(path)), home: { path: folder } },
    })),
  };
};
