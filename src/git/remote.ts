import { Failure } from "../failure.ts";
import { tryGit } from "./process.ts";
import { openRepository, type Repository, resolveCommit } from "./repository.ts";

export interface Access {
  serverUrl: string;
  token: string;
}

/** The repository with all of the history behind `HEAD`. */
export async function deepen(repository: Repository, access: Access): Promise<Repository> {
  const head = await resolveCommit(repository, "HEAD");
  const args = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--unshallow", "origin", head];
  const { ok, stderr } = await tryGit(repository.root, args, { env: credentials(access) });
  const deepened = await openRepository(repository.root);
  if (ok && !deepened.shallow) return deepened;
  throw new Failure(
    `The checkout is shallow, and its history cannot be fetched (${stderr.split("\n")[0] || "the remote is shallow too"}). ` +
      "Check out with `fetch-depth: 0`.",
  );
}

/** The token goes in the environment, not in arguments, and git sends it to that one server alone. */
export function credentials({ serverUrl, token }: Access): Record<string, string> {
  if (!token) return {};
  const key = `http.${serverUrl.replace(/\/$/, "")}/.extraheader`;
  const next = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  return {
    GIT_CONFIG_COUNT: String(next + 2),
    // An empty value drops the header that the checkout stored; GitHub refuses two.
    [`GIT_CONFIG_KEY_${next}`]: key,
    [`GIT_CONFIG_VALUE_${next}`]: "",
    [`GIT_CONFIG_KEY_${next + 1}`]: key,
    [`GIT_CONFIG_VALUE_${next + 1}`]: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
  };
}
