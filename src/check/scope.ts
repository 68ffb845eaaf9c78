import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { Failure } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import type { Note } from "../scan/finding.ts";
import { type Base, openBase } from "./base.ts";
import type { Project } from "./project.ts";
import { withRetyped } from "./retyped.ts";

export interface ScopeOptions {
  /** Files and folders, as `pathInRepository` gives them. None means the whole project. */
  paths?: readonly string[];
  /** The commits that decide what is new, in place of the baselines. */
  bases?: readonly (string | Base)[];
  /** Only the files that differ from all of the bases. */
  changedOnly?: boolean;
}

/** What one run looks at. */
export interface Scope {
  /** Holds for a path that no longer exists too. */
  includes(path: string): boolean;
  /** Today's files that it includes, without those that the config ignores. */
  files: string[];
  /** The files and folders that were asked for. */
  named: readonly string[];
  bases: Base[];
  notes: Note[];
}

export async function scopeOf(
  project: Project,
  { paths = [], bases: commits = [], changedOnly }: ScopeOptions,
): Promise<Scope> {
  const { repository, tree, isIgnored } = project;
  const isNamed = namedTest(paths);
  const isWanted = (path: string): boolean => isNamed(path) && !isIgnored(path);
  const bases = await Promise.all(
    commits.map(async (commit) =>
      withRetyped(
        project,
        typeof commit === "string" ? await openBase(repository, tree, commit) : commit,
        isWanted,
      ),
    ),
  );
  const includes = (path: string): boolean =>
    isNamed(path) && (!changedOnly || bases.every(({ isChanged }) => isChanged(path)));
  const candidates = (changedOnly && bases[0]?.touched) || (await tree.paths());
  const files = candidates.filter((path) => includes(path) && !isIgnored(path));
  return { includes, files, named: [...new Set(paths)], bases, notes: [] };
}

/** Of one file that the tree has, without a look at the others. */
export function scopeOfFile({ isIgnored }: Project, file: string): Scope {
  const files = isIgnored(file) ? [] : [file];
  return { includes: (path) => path === file, files, named: [file], bases: [], notes: [] };
}

/** Whether a path lies in one of those that were asked for. None means all. */
export function namedTest(paths: readonly string[]): (path: string) => boolean {
  const named = new Set(paths);
  return (path) => named.size === 0 || selfAndFolders(path).some((each) => named.has(each));
}

export function selfAndFolders(path: string): string[] {
  return ["", ...[...path.matchAll(/\/|$/g)].map(({ index }) => path.slice(0, index))];
}

/** A path that a person gave, as a path from the repository's root. It may be relative to any of the `folders`. */
export function pathInRepository(
  root: string,
  given: string,
  folders: readonly string[],
  { mustExist = true } = {},
): string {
  const places = folders.map((folder) => resolve(folder, given));
  const absolute = places.find((path) => existsSync(path)) ?? (mustExist ? undefined : places[0]);
  if (!absolute) throw new Failure(`${given} does not exist. Check the spelling.`);
  const real = resolveInside(root, absolute);
  if (!real) throw new Failure(`${given} is outside the repository. Name its repository with --repo.`);
  return relative(resolveInside(root, ".") ?? root, real).replaceAll(sep, "/");
}
