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
