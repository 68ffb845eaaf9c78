import { Failure } from "../failure.ts";
import { decode, type FileWrite } from "../files/tree.ts";
import type { GitHub } from "./client.ts";
import { isRefusal, mayHaveCreated, unlessMissing } from "./failure.ts";

export interface Branch {
  name: string;
  head: string;
}

export interface NewCommit {
  message: string;
  parents: string[];
  /** The parent whose files the commit starts from. */
  onto: string;
  files: (FileWrite & { isExecutable?: boolean })[];
}

/** What one commit has that another lacks. */
export interface Lead {
  /** How many commits it lacks in turn. */
  behind: number;
  /** Oldest first; at most 250. */
  messages: string[];
  /** The latest commit that they share. */
  start: string;
  /** A moved file is there under both paths. `blob` is absent for one that is gone. */
  files: { path: string; isNew: boolean; blob?: string }[];
  /** Whether GitHub may have left out files. */
  isCut: boolean;
}

const MOST_COMPARED_FILES = 300;

export async function defaultBranch({ api, repo }: GitHub): Promise<string> {
  return (await api.repos.get(repo)).data.default_branch;
}

export async function branchesFrom({ api, repo }: GitHub, prefix: string): Promise<Branch[]> {
  const { data } = await api.git.listMatchingRefs({ ...repo, ref: `heads/${prefix}` });
  return data.map(({ ref, object }) => ({ name: ref.replace(/^refs\/heads\//, ""), head: object.sha }));
}

/** Nothing where GitHub lacks one of the two, or where they share no history. */
export async function leadOver({ api, repo }: GitHub, base: string, head: string): Promise<Lead | undefined> {
  const reply = await unlessMissing(
    api.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}` }),
  );
  if (!reply) return undefined;
  const { behind_by, merge_base_commit, commits, files = [] } = reply.data;
  return {
    behind: behind_by,
    messages: commits.map(({ commit }) => commit.message),
    start: merge_base_commit.sha,
    files: files.flatMap(({ filename, previous_filename, status, sha }) => [
      { path: filename, isNew: status === "added", blob: (status !== "removed" && sha) || undefined },
      ...(status === "renamed" && previous_filename ? [{ path: previous_filename, isNew: false }] : []),
    ]),
    isCut: files.length >= MOST_COMPARED_FILES,
  };
}

export async function textAt({ api, repo }: GitHub, ref: string, path: string): Promise<string | undefined> {
  const file = (await unlessMissing(api.repos.getContent({ ...repo, ref, path })))?.data;
  if (!file || Array.isArray(file) || file.type !== "file") return undefined;
  // A file above 1 MiB comes without its content.
  const { content } =
    file.encoding === "base64" ? file : (await api.git.getBlob({ ...repo, file_sha: file.sha })).data;
  return decode(Buffer.from(content, "base64"));
}

/** It has no author or committer, so GitHub signs it. */
export async function createCommit({ api, repo }: GitHub, commit: NewCommit): Promise<string> {
  const { message, parents, onto, files } = commit;
  const start = await api.git.getCommit({ ...repo, commit_sha: onto });
  const tree = await api.git.createTree({
    ...repo,
    base_tree: start.data.tree.sha,
    tree: files.map(({ path, content, isExecutable }) => ({
      path,
      mode: isExecutable ? "100755" : "100644",
      type: "blob",
      ...(content === null ? { sha: null } : { content }),
    })),
  });
  return (await api.git.createCommit({ ...repo, message, parents, tree: tree.data.sha })).data.sha;
}

/** Whether the branch was made. It is not where somebody else has just made it. */
export async function createBranch(github: GitHub, { name, head }: Branch, tries = 3): Promise<boolean> {
  const { api, repo } = github;
  try {
    await api.git.createRef({ ...repo, ref: `refs/heads/${name}`, sha: head });
    return true;
  } catch (error) {
    const blocker = isRefusal(error, 422) && (await branchAbove(github, name));
    if (blocker) throw new Failure(blockedBy(blocker));
    if (!mayHaveCreated(error)) throw error;
    await github.pause(2);
    const found = await headOf(github, name);
    if (found) return found === head;
    if (tries === 1) throw error;
    return createBranch(github, { name, head }, tries - 1);
  }
}

/** Whether the branch moved. It is never forced, so it stays where somebody has pushed to it or deleted it. */
export async function advanceBranch({ api, repo }: GitHub, { name, head }: Branch): Promise<boolean> {
  try {
    await api.git.updateRef({ ...repo, ref: `heads/${name}`, sha: head, force: false });
    return true;
  } catch (error) {
    if (isRefusal(error, 422, /not a fast.forward|does not exist/i)) return false;
    throw error;
  }
}

/** Whether the branch is gone. It stays where somebody has pushed to it. */
export async function deleteBranch(github: GitHub, { name, head }: Branch): Promise<boolean> {
  const found = await headOf(github, name);
  if (found !== head) return found === undefined;
  try {
    await github.api.git.deleteRef({ ...github.repo, ref: `heads/${name}` });
  } catch (error) {
    if (!isRefusal(error, 422, /does not exist/i)) throw error;
  }
  return true;
}

/** Git keeps branches as files, so a branch `a` leaves no room for `a/b`. */
export async function branchAbove(github: GitHub, name: string): Promise<string | undefined> {
  for (const { index } of name.matchAll(/\//g)) {
    if (await headOf(github, name.slice(0, index))) return name.slice(0, index);
  }
  return undefined;
}

export const blockedBy = (branch: string): string =>
  `The branch "${branch}" keeps git from making any branch under "${branch}/". Delete or rename it.`;

async function headOf({ api, repo }: GitHub, branch: string): Promise<string | undefined> {
  return (await unlessMissing(api.git.getRef({ ...repo, ref: `heads/${branch}` })))?.data.object.sha;
}
