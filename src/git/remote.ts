import { Failure } from "../failure.ts";
import { git, tryGit } from "./process.ts";
import { type Repository, resolveCommit } from "./repository.ts";

export interface Access {
  serverUrl: string;
  token: string;
}

export async function originOf({ root }: Repository): Promise<string | undefined> {
  const { ok, stdout } = await tryGit(root, ["remote", "get-url", "origin"]);
  return ok ? stdout.toString("utf8").trim() : undefined;
}

/** Fetches objects from `origin` by their ids. Gives git's complaint, if it has one. */
export async function fetchObjects(
  { root }: Repository,
  access: Access,
  ids: readonly string[],
  options: readonly string[] = [],
  settings: readonly string[] = [],
): Promise<string | undefined> {
  const args = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", ...options, "--stdin", "origin"];
  const { ok, stderr } = await tryGit(root, [...settings, ...args], {
    env: credentials(access),
    input: `${ids.join("\n")}\n`,
  });
  return ok ? undefined : stderr.split("\n")[0];
}

/** For trees and blobs. Told which commits this clone has, the server would take it to have their files too. */
export function fetchFiles(
  repository: Repository,
  access: Access,
  ids: readonly string[],
): Promise<string | undefined> {
  return fetchObjects(
    repository,
    access,
    ids,
    ["--filter=blob:none"],
    ["-c", "fetch.negotiationAlgorithm=noop"],
  );
}

/** The repository with all of the history behind `HEAD`. */
export async function deepen(repository: Repository, access: Access): Promise<Repository> {
  const head = await resolveCommit(repository, "HEAD");
  const complaint = await fetchObjects(repository, access, [head], ["--unshallow"]);
  const isShallow = await git(repository.root, ["rev-parse", "--is-shallow-repository"]);
  if (isShallow.trim() === "false") return { ...repository, shallow: false };
  throw new Failure(
    `The checkout is shallow, and its history cannot be fetched (${complaint || "the remote is shallow too"}). ` +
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

export async function remoteUrls({ root }: Repository): Promise<string[]> {
  const { stdout } = await tryGit(root, ["config", "--get-regexp", "^remote\\..*\\.url$"]);
  return stdout.toString("utf8").match(/(?<= ).+/g) ?? [];
}
