import { Failure } from "../failure.ts";
import { originOf } from "../git/remote.ts";
import type { Repository } from "../git/repository.ts";
import { type Connection, connectionFrom } from "./client.ts";

/** `https://host/owner/repo.git`, `ssh://git@host:22/owner/repo` or `git@host:owner/repo.git`. */
const REMOTE =
  /^(?:(?:https?|ssh|git):\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+(?=\/.+\/))?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

/** The connection for a command that a person runs in a clone. */
export async function localConnection(env: NodeJS.ProcessEnv, clone: Repository): Promise<Connection> {
  const connection = connectionFrom(env, (env.GITHUB_TOKEN || env.GH_TOKEN || "").trim());
  if (!connection.token) {
    throw new Failure("There is no token. Set GITHUB_TOKEN or GH_TOKEN, for example to $(gh auth token).");
  }
  if (connection.repository) return connection;
  const [, host, repository] = REMOTE.exec((await originOf(clone)) ?? "") ?? [];
  if (!host || !repository) {
    throw new Failure(
      'The remote "origin" names no repository on GitHub. Set GITHUB_REPOSITORY to OWNER/REPO.',
    );
  }
  // The token goes only where its owner sent it, never to a host that a clone's config names.
  if (!env.GITHUB_API_URL && !/(^|\.)github\.com$/i.test(host)) {
    throw new Failure(
      `The remote "origin" is on ${host}. For GitHub Enterprise, set GITHUB_API_URL and GITHUB_SERVER_URL. ` +
        "For github.com, set GITHUB_REPOSITORY to OWNER/REPO.",
    );
  }
  return { ...connection, repository };
}
