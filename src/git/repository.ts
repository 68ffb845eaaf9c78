import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../failure.ts";
import { resolveInside } from "../files/inside.ts";
import { finishWrites } from "../files/write.ts";
import { setSurroundings } from "./environment.ts";
import { type GitResult, tryGit } from "./process.ts";

export interface Repository {
  /** The top of the work tree, or the git directory of a bare repository. */
  root: string;
  gitDir: string;
  bare: boolean;
  shallow: boolean;
  /** Cloned with a filter, so that it may lack files of any commit. */
  partial: boolean;
}

/** The first that knows `--diff-merges=first-parent`, and takes settings from the environment. */
const OLDEST_GIT = { major: 2, minor: 31 };

/** Also ends any write that a killed run left half done. `isTrusted` opens a repository that another user owns. */
export async function openRepository(folder: string, { isTrusted = false } = {}): Promise<Repository> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`${resolve(folder)} is not a folder. Give the repository's folder with --repo.`);
  }
  const cwd = realpathSync.native(folder);
  const settings = isTrusted ? [`safe.directory=${cwd}`] : [];
  const describe = (variables: Record<string, string>): Promise<[GitResult, boolean]> => {
    setSurroundings(cwd, { settings, variables });
    const questions = [
      "--is-inside-work-tree",
      "--is-shallow-repository",
      "--absolute-git-dir",
      "--show-cdup",
    ];
    return Promise.all([tryGit(cwd, ["rev-parse", ...questions]), isPartial(cwd)]);
  };
  // A hook inherits GIT_DIR, with which git takes any folder for the top. So it counts only where git finds nothing.
  const [found] = await Promise.all([describe({}), assertVersion(cwd)]);
  const named = found[0].ok ? {} : inherited(".", "GIT_DIR", "GIT_WORK_TREE");
  const [{ ok, stdout, stderr }, partial] = named.GIT_DIR ? await describe(named) : found;
  if (!ok && /not a git repository/i.test(stderr)) {
    throw new Failure(`${cwd} is not a git repository. Run this inside one, or name one with --repo.`);
  }
  if (!ok) throw new Failure(`git cannot open ${cwd}: ${stderr}`);
  const [inWorkTree, shallow, gitDir = cwd, up = ""] = stdout.toString("utf8").split("\n");
  const bare = inWorkTree !== "true";
  const root = bare ? gitDir : resolve(cwd, up);
  setSurroundings(root, { settings, variables: { ...named, ...pendingIn(root, gitDir) } });
  if (!bare) finishWrites(root, gitDir);
  return { root, gitDir, bare, shallow: shallow === "true", partial };
}

export async function liesInRepository(folder: string): Promise<boolean> {
  return (await tryGit(resolve(folder), ["rev-parse", "--git-dir"])).ok;
}

async function isPartial(root: string): Promise<boolean> {
  return (
    await tryGit(root, ["config", "--get-regexp", "^(remote\\..*\\.promisor|extensions\\.partialclone)$"])
  ).ok;
}

async function assertVersion(cwd: string): Promise<void> {
  const { stdout } = await tryGit(cwd, ["--version"]);
  const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec(stdout.toString("utf8")) ?? [];
  if ((Number(major) - OLDEST_GIT.major || Number(minor) - OLDEST_GIT.minor) < 0) {
    throw new Failure(
      `git ${version} is too old. Install git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later.`,
    );
  }
}

/** Those of these variables that are set, as absolute paths. */
function inherited(from: string, ...names: string[]): Record<string, string> {
  return Object.fromEntries(
    names.flatMap((name) => (process.env[name] ? [[name, resolve(from, process.env[name])]] : [])),
  );
}

/** The index of a commit under way and the objects of a push, where git hands them to a hook of this repository. */
function pendingIn(root: string, gitDir: string): Record<string, string> {
  const index = inherited(root, "GIT_INDEX_FILE");
  const objects = inherited(root, "GIT_OBJECT_DIRECTORY", "GIT_ALTERNATE_OBJECT_DIRECTORIES");
  const isOurs = (path: string | undefined): boolean => !!path && !!resolveInside(gitDir, path);
  return { ...(isOurs(index.GIT_INDEX_FILE) && index), ...(isOurs(objects.GIT_OBJECT_DIRECTORY) && objects) };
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
