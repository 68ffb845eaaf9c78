import { tryGit } from "./process.ts";
import type { Repository } from "./repository.ts";

/** The file need not exist. */
export async function isIgnoredByGit({ root }: Repository, path: string): Promise<boolean> {
  return (await tryGit(root, ["check-ignore", "-z", "--stdin"], { input: `./${path}\0` })).ok;
}
