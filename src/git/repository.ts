import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import { tryGit } from "./process.ts";

export interface Repository {
  /** The top of the work tree, or the git directory of a bare repository. */
  root: string;
  gitDir: string;
  bare: boolean;
  shallow: boolean;
}

export async function openRepository(folder: string): Promise<Repository> {
  const cwd = resolve(folder);
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`${cwd} is not a folder. Give the repository's folder with --repo.`);
  }
  const { ok, stdout, stderr } = await tryGit(cwd, [
    "rev-parse",
    "--is-inside-work-tree",
    "--is-shallow-repository",
    "--absolute-git-dir",
    "--show-cdup",
  ]);
  if (!ok && /not a git repository/i.test(stderr)) {
    throw new Failure(`${cwd} is not a git repository. Run this inside one, or name one with --repo.`);
  }
  if (!ok) throw new Failure(`git cannot open ${cwd}: ${stderr}`);
  const [inWorkTree, shallow, gitDir = cwd, up = ""] = stdout.toString("utf8").split("\n");
  const bare = inWorkTree !== "true";
  const root = bare ? gitDir : resolve(realpathSync.native(cwd), up);
  return { root, gitDir, bare, shallow: shallow === "true" };
}

/** The full id of the commit that `revision` names, if there is one. */
export async function findCommit(repository: Repository, revision: string): Promise<string | undefined> {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`];
  const { ok, stdout } = await tryGit(repository.root, args);
  return ok ? stdout.toString("utf8").trim() : undefined;
}

export async function resolveCommit(repository: Repository, revision: string): Promise<string> {
  const commit = await findCommit(repository, revision);
  if (commit) return commit;
  throw new Failure(
    revision === "HEAD"
      ? `${repository.root} has no commits yet. Commit something first.`
      : `"${revision}" names no commit in this repository. Check the spelling, or fetch it first.`,
  );
}
