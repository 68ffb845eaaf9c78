import { readFileSync } from "node:fs";
import { join } from "node:path";
import { git, tryGit } from "./process.ts";
import type { Repository } from "./repository.ts";

/** The latest commits that `commit` shares with the others. Branches that merged each other have several. */
export async function mergeBases(
  { root }: Repository,
  commit: string,
  ...others: string[]
): Promise<string[]> {
  const { stdout } = await tryGit(root, ["merge-base", "--all", commit, ...others]);
  return stdout.toString("utf8").match(/\w+/g) ?? [];
}

/** Whether `commit` is `tip` or lies before it. */
export async function isAncestor({ root }: Repository, commit: string, tip: string): Promise<boolean> {
  return (await tryGit(root, ["merge-base", "--is-ancestor", commit, tip])).ok;
}

/** Read from the commit's own text, since a shallow clone hides them from everything else. */
export async function parentsOf({ root }: Repository, commit: string): Promise<string[]> {
  const [header = ""] = (await git(root, ["cat-file", "commit", commit])).split("\n\n");
  return header.match(/(?<=^parent )\w+$/gm) ?? [];
}

/** The commits that a merge which is under way brings in. */
export function beingMerged({ gitDir }: Repository): string[] {
  try {
    return readFileSync(join(gitDir, "MERGE_HEAD"), "utf8").match(/\w+/g) ?? [];
  } catch {
    return [];
  }
}

/** The tree that merging two commits gives. Nothing where they conflict, or git is older than 2.38. */
export async function mergedTreeId({ root }: Repository, a: string, b: string): Promise<string | undefined> {
  const { ok, stdout } = await tryGit(root, ["merge-tree", "--write-tree", a, b]);
  return ok ? /^\w+/.exec(stdout.toString("utf8"))?.[0] : undefined;
}

/** The last changes that landed on a branch, newest first. A merge stands for all that it brought in. */
export async function landedCommits(
  { root }: Repository,
  tip: string,
  count: number,
): Promise<{ commit: string; parent: string; subject: string }[]> {
  const log = await git(root, [
    "log",
    "--first-parent",
    `--max-count=${count}`,
    "--format=%H %P%x00%s",
    tip,
    "--",
  ]);
  return [...log.matchAll(/^(\w+) (\w+)[^\0\n]*\0(.*)/gm)].map(
    ([, commit = "", parent = "", subject = ""]) => ({ commit, parent, subject }),
  );
}

/** The ids of the latest commits of the branch itself, newest first. */
export async function firstParents({ root }: Repository, tip: string, count: number): Promise<string[]> {
  return (await git(root, ["rev-list", "--first-parent", `--max-count=${count}`, tip])).match(/\w+/g) ?? [];
}
