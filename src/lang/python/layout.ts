import { posix } from "node:path";
import { foldersAbove } from "../../files/folders.ts";
import type { Files, Layout } from "../typing.ts";

const ENDINGS = ["/__init__.pyi", "/__init__.py", ".pyi", ".py"];

/** Where an absolute import may start: above the file, in `src`, or wherever a package of that name begins. */
function rootsFor(top: string, from: string, files: Files): string[] {
  const isPackage = (folder: string): boolean => folder !== "." && files.has(`${folder}/__init__.py`);
  const elsewhere = files
    .named("__init__.py")
    .filter((path) => path.endsWith(`/${top}/__init__.py`))
    .map((path) => posix.join(path, "../.."));
  const above = foldersAbove(from).flatMap((folder) => [folder, posix.join(folder, "src")]);
  return [...above, ...elsewhere].filter((folder) => !isPackage(folder));
}

export const pythonLayout: Layout = {
  declaring(_name, module, from, files) {
    const [top = ""] = module;
    const path = (top.startsWith("/") ? ["."] : rootsFor(top, from, files))
      .flatMap((root) => ENDINGS.map((ending) => posix.join(root, module.join("/") + ending)))
      .find(files.has);
    return path ? [path] : [];
  },
  modulesOf: (path) => [path.replace(/(?:\/__init__)?\.\w+$/, "")],
};
