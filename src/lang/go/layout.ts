import { posix } from "node:path";
import { foldersAbove } from "../../files/folders.ts";
import { GLOBAL } from "../scopes.ts";
import type { Files, Layout } from "../typing.ts";
import { moduleNameIn } from "./modules.ts";

const moduleIn = (manifest: string, files: Files): string => files.parsed(manifest, moduleNameIn);

/** The folder of a package: in one of the repository's modules, the innermost first, or vendored. */
function folderOf(module: string, from: string, files: Files): string | undefined {
  const manifests = files.named("go.mod");
  const own = manifests
    .map((manifest) => ({ folder: posix.dirname(manifest), name: moduleIn(manifest, files) }))
    .filter(({ name }) => `${module}/`.startsWith(`${name}/`))
    .sort((a, b) => b.name.length - a.name.length)
    .map(({ folder, name }) => posix.join(folder, module.slice(name.length)));
  const vendored = foldersAbove(from).map((folder) => posix.join(folder, "vendor", module));
  // Without a manifest, the repository's own path is not known. A package of the standard library has no host.
  const endings =
    manifests.length === 0 && /^[^/]+\./.test(module)
      ? [...module.matchAll(/\//g)].map(({ index }) => module.slice(index + 1))
      : [];
  return [...own, ...vendored, ...endings].find((folder) => files.inFolder(folder).length > 0);
}

const importsIn = (text: string): string[] =>
  text.split(/^(?:func|type|var|const)\b/m, 1)[0]?.match(/(?<=")[^"\s]+(?=")/g) ?? [];

/** A package need not be named as its folder is. */
const folderNamed = (name: string, from: string, files: Files): string | undefined =>
  files
    .parsed(from, importsIn)
    .flatMap((module) => folderOf(module, from, files) ?? [])
    .find((folder) => files.search(folder, ".go", String.raw`^package ${name}\b`).length > 0);

/** After its keyword, or in a group at the top level. */
const declaringIn = (folder: string, name: string, files: Files): readonly string[] =>
  files.search(
    folder,
    ".go",
    String.raw`\b(?:type|func|var|const)\s+(?:\w+,\s*)*${name}(?!\w)|^(?:type|var|const)\s*\((?:(?!^\))[^])*?(?<![\w.])${name}(?!\w)`,
  );

export const goLayout: Layout = {
  declaring(name, [module = "", ...rest], from, files) {
    const folder =
      module === GLOBAL
        ? folderNamed(rest.join("."), from, files)
        : rest.length === 0
          ? folderOf(module, from, files)
          : undefined;
    const paths = folder === undefined ? [] : declaringIn(folder, name, files);
    return paths.filter((path) => !path.endsWith("_test.go") || folder === posix.dirname(from));
  },
  neighbours: (name, from, files) => declaringIn(posix.dirname(from), name, files),
  extending: (name, from, files) =>
    files.search(posix.dirname(from), ".go", String.raw`\bfunc\s*\([\w\s*]*${name}\s*[)[]`),
  modulesOf(path, files) {
    const root = foldersAbove(path).find((folder) => files.has(posix.join(folder, "go.mod")));
    const folder = posix.dirname(path);
    if (root === undefined) return [folder];
    return [folder, posix.join(moduleIn(posix.join(root, "go.mod"), files), posix.relative(root, folder))];
  },
};
