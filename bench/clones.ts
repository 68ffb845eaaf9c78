import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export interface Pin {
  repo: string;
  commit: string;
}

export const nameOf = ({ repo, commit }: Pin): string => `${repo}@${commit.slice(0, 7)}`;

/** The clone of `owner/name` in the corpus folder, bare or not. */
export function findClone(corpus: string, repo: string): string | undefined {
  const [flat, name = ""] = [repo.replace("/", "+"), repo.split("/")[1]];
  const places = [`${flat}/repo`, flat, repo, name, `${name}.git`].map((place) => resolve(corpus, place));
  return places.find((place) => existsSync(join(place, "HEAD")) || existsSync(join(place, ".git")));
}

/** A bare repository under `scratch` that borrows the clone's objects and has the commit as its `HEAD`. */
export function pinned(clone: string, pin: Pin, scratch: string): string {
  const folder = join(scratch, `${pin.repo}@${pin.commit}`.replace("/", "+"));
  if (existsSync(folder)) return folder;
  const objects = execFileSync("git", ["rev-parse", "--path-format=absolute", "--git-path", "objects"], {
    cwd: clone,
  });
  mkdirSync(folder);
  execFileSync("git", ["init", "--quiet", "--bare"], { cwd: folder });
  writeFileSync(join(folder, "objects/info/alternates"), objects);
  writeFileSync(join(folder, "HEAD"), execFileSync("git", ["rev-parse", pin.commit], { cwd: clone }));
  return folder;
}

export interface Corpus {
  /** A repository whose `HEAD` is the commit, unless the corpus lacks it. */
  open(pin: Pin): string | undefined;
  /** Where the runs on one repository share what they have read. */
  cacheOf(repo: string): string;
}

export const openCorpus = (folder: string, scratch: string, cache = scratch): Corpus => ({
  open(pin) {
    const clone = findClone(folder, pin.repo);
    if (!clone) console.error(`${folder} has no clone of ${pin.repo}, so it is left out.`);
    return clone && pinned(clone, pin, scratch);
  },
  cacheOf: (repo) => join(cache, repo.replace("/", "+")),
});
