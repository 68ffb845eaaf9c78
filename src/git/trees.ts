import { lstatSync, readFileSync, statSync } from "node:fs";
import { codeOf, Failure, messageOf } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import type { Tree } from "../files/tree.ts";
import { readBlob } from "./blobs.ts";
import { git } from "./process.ts";
import { type Repository, resolveCommit } from "./repository.ts";

export interface CommitTree extends Tree {
  commit: string;
  /** Path → blob id. */
  blobs: ReadonlyMap<string, string>;
}

export async function commitTree(repository: Repository, revision: string): Promise<CommitTree> {
  const commit = await resolveCommit(repository, revision);
  const blobs = new Map<string, string>();
  for (const entry of (await git(repository.root, ["ls-tree", "-r", "-z", "--full-tree", commit])).split(
    "\0",
  )) {
    const [, id, path] = /^100\d{3} blob (\w+)\t(.*)$/s.exec(entry) ?? [];
    if (id && path) blobs.set(path, id);
  }
  const paths = [...blobs.keys()].sort();
  return {
    commit,
    blobs,
    paths: async () => paths,
    read: async (path) => {
      const id = blobs.get(path);
      return id ? readBlob(repository, id) : undefined;
    },
  };
}

/** The files on disk that git tracks or does not ignore. A link that leads outside reads as absent. */
export function workTree(repository: Repository): Tree {
  const { root } = repository;
  if (repository.bare) throw new Failure(`${root} has no work tree. Run this in a checkout.`);
  let paths: Promise<string[]> | undefined;
  return {
    paths: () => {
      paths ??= listFiles(root);
      return paths;
    },
    read: async (path) => {
      try {
        const real = resolveInside(root, path);
        return real && statSync(real).isFile() ? readFileSync(real) : undefined;
      } catch (error) {
        if (["ENOENT", "ENOTDIR", "ELOOP"].includes(codeOf(error) ?? "")) return undefined;
        throw new Failure(`Cannot read ${path}: ${messageOf(error)}`);
      }
    },
  };
}

async function listFiles(root: string): Promise<string[]> {
  const listed = await git(root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  const isFile = (path: string): boolean => {
    try {
      return lstatSync(`${root}/${path}`).isFile();
    } catch {
      return false;
    }
  };
  return [...new Set(listed.split("\0"))].filter((path) => path && isFile(path)).sort();
}

/** Where the config, the rules and the ADRs are read: the work tree, or `HEAD` of a bare repository. */
export async function currentTree(repository: Repository): Promise<Tree> {
  return repository.bare ? commitTree(repository, "HEAD") : workTree(repository);
}
