import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { codeOf } from "../failure.ts";

/** Where `path` really lies, with symbolic links followed, or nothing if that is outside `root`. */
export function resolveInside(root: string, path: string): string | undefined {
  const given = resolve(root, path);
  const real = realPath(given);
  if (real === given && real.startsWith(root + sep)) return real;
  const way = relative(realPath(root), real);
  return way === ".." || way.startsWith(`..${sep}`) || isAbsolute(way) ? undefined : real;
}

/** Like `realpath`, for a path whose last parts need not exist yet. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR") throw error;
    return join(realPath(dirname(path)), basename(path));
  }
}
