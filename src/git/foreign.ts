import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Failure } from "../failure.ts";
import { type Address, isLocal, labelOf } from "./address.ts";
import { type GitResult, git, tryGit } from "./process.ts";
import { type Access, credentials } from "./remote.ts";
import { findCommit, type Repository } from "./repository.ts";
import { type CommitTree, commitTree } from "./trees.ts";

/** A server that sends nothing for a minute is given up. */
const PATIENCE = ["-c", "http.lowSpeedLimit=1", "-c", "http.lowSpeedTime=60"];

/**
 * Lends `read` one commit of another repository. It lies in a bare repository of its own, so that no file is checked
 * out and no hook or filter runs, and is gone afterwards.
 */
export async function withForeignCommit<Value>(
  { root }: Repository,
  address: Address,
  read: (tree: CommitTree) => Promise<Value>,
  access?: Access,
): Promise<Value> {
  const { url, ref = "HEAD", withSecrets = isLocal(url) ? resolve(root, url) : url } = address;
  const folder = mkdtempSync(join(tmpdir(), "linter-miner-upstream-"));
  const scratch: Repository = { root: folder, gitDir: folder, bare: true, shallow: true, partial: false };
  const fetch = (flags: string[], ...refs: string[]): Promise<GitResult> =>
    tryGit(folder, [...PATIENCE, "fetch", "--quiet", "--no-tags", ...flags, "--", withSecrets, ...refs], {
      env: access && credentials(access),
    });
  try {
    await git(folder, ["init", "--quiet", "--bare", "--template="]);
    let { ok, stderr } = await fetch(["--depth=1"], ref);
    let revision = "FETCH_HEAD";
    // A short id can only be looked up in the whole history, and a plain web server sends no part of one.
    if (!ok && /^[\da-f]{4,64}$/i.test(ref)) {
      ({ ok, stderr } = await fetch([], "refs/heads/*:refs/theirs/*", "refs/tags/*:refs/tags/*"));
      revision = ref;
    } else if (!ok && stderr.includes("dumb http")) ({ ok, stderr } = await fetch([], ref));
    const commit = ok ? await findCommit(scratch, revision) : undefined;
    if (commit) return await read(await commitTree(scratch, commit));
    if (ok || stderr.includes("couldn't find remote ref"))
      throw new Failure(
        address.ref
          ? `${url} has no branch, tag or commit "${ref}". Check the spelling.`
          : `${url} has no default branch with a commit. Name a branch after "#".`,
      );
    // Git's words may repeat the address, with its token.
    const complaint = (stderr.split("\n")[0] ?? "")
      .replace(/\w+:\/\/[^\s']+/g, () => url)
      .replace(/^fatal: /, "");
    throw new Failure(
      `${labelOf(address)} cannot be fetched (${complaint}). Check that \`git clone\` can read it.`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
