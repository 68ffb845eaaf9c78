import { posix } from "node:path";
import { hasPath, readText, type Tree } from "../files/tree.ts";
import { groupBy } from "../group.ts";
import { isSideCode, roleOfPath } from "../lang/roles.ts";

const INIT = "/__init__.py";
const REQUIREMENTS = /(?:^|\/)requirements[^/]*(?:\/[^/]+)?\.txt$/;
const MANIFESTS = ["pyproject.toml", "setup.cfg", "setup.py"];
/** One or two of a team's packages may share a name with a library by chance. */
const LEAST_REQUIRED = 3;

const nameOf = (path: string): string => posix.basename(path, ".py").toLowerCase().replaceAll("-", "_");

/**
 * The Python libraries that are copied into a folder such as `lib/`, as paths of packages and modules. Several packages
 * there state a version and are named by the requirements, and the project has a package elsewhere. A neighbour that is
 * not required is a copy too if it states a version and no manifest names it, since libraries bring their own.
 */
export async function copiedLibraries(tree: Tree): Promise<string[]> {
  const paths = await tree.paths();
  const packages = paths
    .filter((path) => path.endsWith(INIT) && roleOfPath(path) === "source" && !isSideCode(path))
    .map(posix.dirname)
    .filter((path) => !hasPath(paths, posix.dirname(path) + INIT));
  const folders = [...groupBy(packages, posix.dirname)].filter(
    ([folder, held]) =>
      folder !== "." &&
      held.length >= LEAST_REQUIRED &&
      packages.some((path) => !path.startsWith(`${folder}/`)),
  );
  if (folders.length === 0) return [];
  const namesIn = async (files: string[], name: RegExp): Promise<Set<string>> => {
    const texts = await Promise.all(files.map((path) => readText(tree, path)));
    return new Set(texts.flatMap((text) => text?.match(name) ?? []).map(nameOf));
  };
  const lists = paths.filter((path) => REQUIREMENTS.test(path));
  const required = await namesIn(lists, /^\w[\w-]*/gm);
  const isRequired = (path: string): boolean => required.has(nameOf(path));
  const copies: string[] = [];
  for (const [folder, held] of folders) {
    if (held.filter(isRequired).length < LEAST_REQUIRED) continue;
    const inits = await Promise.all(held.map((path) => readText(tree, path + INIT)));
    const versioned = held.filter((_, index) => inits[index]?.includes("__version__"));
    if (versioned.filter(isRequired).length < LEAST_REQUIRED) continue;
    const declared = await namesIn(MANIFESTS, /\w[\w-]*/g);
    const modules = paths.filter((path) => path.endsWith(".py") && posix.dirname(path) === folder);
    copies.push(
      ...[...held, ...modules].filter(isRequired),
      ...versioned.filter((path) => !declared.has(nameOf(path))),
    );
  }
  return [...new Set(copies)];
}
