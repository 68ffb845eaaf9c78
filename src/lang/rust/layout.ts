import { posix } from "node:path";
import { foldersAbove } from "../../files/folders.ts";
import type { Files, Layout } from "../typing.ts";

/** A file whose submodules lie beside it. */
const HEAD =
  /(?:^|\/)(?:mod|lib|main|build)\.rs$|(?:^|\/)(?:(?<!src\/.*)(?:tests|examples|benches)|src\/bin)\/[^/]+$/;

const nameIn = (text: string): string | undefined =>
  /^\[package\][\s\S]*?^name\s*=\s*["']([^"']+)/m.exec(text)?.[1]?.replaceAll("-", "_");

/** The folder that holds the submodules of a file's module. */
const folderOf = (path: string): string =>
  HEAD.test(path) ? posix.dirname(path) : path.replace(/\.rs$/, "");

const filesOf = (folder: string, files: Files): string[] =>
  [`${folder}.rs`, ...["mod.rs", "lib.rs", "main.rs"].map((name) => posix.join(folder, name))].filter(
    files.has,
  );

const crateOf = (path: string, files: Files): string =>
  foldersAbove(path).find((folder) =>
    ["lib.rs", "main.rs"].some((name) => files.has(posix.join(folder, name))),
  ) ?? posix.dirname(path);

function startOf(root: string, from: string, files: Files): string | undefined {
  if (root === "crate") return crateOf(from, files);
  if (root === "self" || root === "super") return posix.join(folderOf(from), root === "self" ? "" : "..");
  const manifest = files.named("Cargo.toml").find((path) => files.parsed(path, nameIn) === root);
  return manifest && posix.join(manifest, "../src");
}

export const rustLayout: Layout = {
  declaring(_name, [root = "", ...rest], from, files) {
    const start = startOf(root, from, files);
    if (start === undefined) return [];
    const folder = posix.join(start, ...rest.map((segment) => (segment === "super" ? ".." : segment)));
    return folder === folderOf(from) && /^(?:self|crate)$/.test(root) ? [from] : filesOf(folder, files);
  },
  extending: (name, from, files) =>
    files.search(crateOf(from, files), ".rs", String.raw`^\s*(?:unsafe\s+)?impl\b[^{;]*\b${name}\b`, true),
  modulesOf(path, files) {
    const manifest = foldersAbove(path)
      .map((folder) => posix.join(folder, "Cargo.toml"))
      .find(files.has);
    const inner = posix.relative(crateOf(path, files), folderOf(path));
    return ["crate", (manifest && files.parsed(manifest, nameIn)) ?? []]
      .flat()
      .map((root) => `${root}/${inner}`);
  },
};
