import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { Failure } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import { isInHiddenFolder } from "../rule/coverage.ts";
import type { Note } from "../scan/finding.ts";
import { type Base, openBase } from "./base.ts";
import type { Project } from "./project.ts";

export interface ScopeOptions {
  /** Files and folders, as `pathInRepository` gives them. None means the whole project. */
  paths?: readonly string[];
  /** The commit that decides what is new, in place of the baselines. */
  base?: string;
  /** Only the files that changed since the base. */
  changedOnly?: boolean;
}

/** What one run looks at. */
export interface Scope {
  /** Holds for a path that no longer exists too. */
  includes(path: string): boolean;
  /** Today's files that it includes, without those that the config ignores. */
  files: string[];
  base: Base | undefined;
  notes: Note[];
}

export async function scopeOf(
  project: Project,
  { paths = [], base: commit, changedOnly }: ScopeOptions,
): Promise<Scope> {
  const base = commit ? await openBase(project.repository, commit) : undefined;
  const named = new Set(paths);
  const includes = (path: string): boolean =>
    (named.size === 0 || selfAndFolders(path).some((each) => named.has(each))) &&
    (!changedOnly || !base || base.isChanged(path));
  const all = (await project.tree.paths()).filter((path) => !project.isIgnored(path));
  const reachable = new Set(
    named.size === 0 ? [] : all.filter((path) => !isInHiddenFolder(path)).flatMap(selfAndFolders),
  );
  const notes = [...named]
    .filter((path) => !reachable.has(path))
    .map(
      (path): Note => ({
        code: "skipped-file",
        path,
        message: "Skipped: it is ignored, empty or in a hidden folder.",
      }),
    );
  return { includes, files: all.filter(includes), base, notes };
}

function selfAndFolders(path: string): string[] {
  return ["", ...[...path.matchAll(/\/|$/g)].map(({ index }) => path.slice(0, index))];
}

/** A path that a person gave, as a path from the repository's root. It may be relative to any of the `folders`. */
export function pathInRepository(root: string, given: string, folders: readonly string[]): string {
  const absolute = folders.map((folder) => resolve(folder, given)).find((path) => existsSync(path));
  if (!absolute) throw new Failure(`${given} does not exist. Check the spelling.`);
  const real = resolveInside(root, absolute);
  if (!real) throw new Failure(`${given} is outside the repository. Name its repository with --repo.`);
  return relative(resolveInside(root, ".") ?? root, real).replaceAll(sep, "/");
}
