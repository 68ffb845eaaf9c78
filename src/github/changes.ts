import { Failure } from "../failure.ts";
import { blobIdOf } from "../git/blobs.ts";
import type { GitHub } from "./client.ts";

const MAX_FILES = 3000;

/** A pull request as it is now, whatever the event's payload says. */
export interface CurrentPull {
  number: number;
  title: string;
  body: string;
  labels: string[];
  /** `YYYY-MM-DD`. */
  opened: string;
  isOpen: boolean;
  isByBot: boolean;
  baseBranch: string;
  branch: string;
  isFromDefaultBranch: boolean;
  head: string;
  /** `OWNER/REPO` where the branch lies in another repository; empty if that was deleted. */
  fork: string | undefined;
  fileCount: number;
  commentCount: number;
}

export interface ChangedFile {
  path: string;
  previousPath: string | undefined;
  status: string;
  /** Of the new content, or of the old where the file is removed. */
  blob: string | undefined;
  /** Nothing where GitHub shows no diff: the file is binary or too large, or only moved. */
  additions: number | undefined;
  /** The whole of a new file, where the diff holds it. */
  content: Buffer | undefined;
  patch: string | undefined;
}

export async function currentPull({ api, repo }: GitHub, number: number): Promise<CurrentPull> {
  const { data } = await api.pulls.get({ ...repo, pull_number: number });
  const home = data.head.repo?.full_name ?? "";
  return {
    number,
    title: data.title,
    body: data.body ?? "",
    labels: data.labels.map(({ name }) => name),
    opened: data.created_at.slice(0, 10),
    isOpen: data.state === "open",
    isByBot: data.user?.type === "Bot",
    baseBranch: data.base.ref,
    branch: data.head.ref,
    isFromDefaultBranch: data.head.ref === data.head.repo?.default_branch,
    head: data.head.sha,
    fork: home === data.base.repo.full_name ? undefined : home,
    fileCount: data.changed_files,
    commentCount: data.comments,
  };
}

/** Every changed file, or a failure: a rule could hide among those that are left out. */
export async function changedFiles({ api, repo }: GitHub, pull: CurrentPull): Promise<ChangedFile[]> {
  const tooMany = new Failure(
    "This pull request changes more than the 3,000 files that GitHub lists. Split it, or judge it with `linter-miner gate` and let an administrator merge it.",
  );
  if (pull.fileCount > MAX_FILES) throw tooMany;
  const files = await api.paginate(api.pulls.listFiles, { ...repo, pull_number: pull.number, per_page: 100 });
  if (files.length >= MAX_FILES && pull.fileCount < MAX_FILES) throw tooMany;
  if (files.length < pull.fileCount) {
    throw new Failure(
      `GitHub listed only ${files.length} of the ${pull.fileCount} changed files. Run the job again.`,
    );
  }
  return files.map(({ filename, previous_filename, status, sha, additions, changes, patch }) => ({
    path: filename,
    previousPath: previous_filename,
    status,
    blob: sha ?? undefined,
    additions: changes > 0 ? additions : undefined,
    content: status === "added" ? contentOf(patch ?? "", sha) : undefined,
    patch,
  }));
}

/** A patch may be cut short or recoded, so what it spells counts only if it has the blob's id. */
function contentOf(patch: string, blob: string | null): Buffer | undefined {
  const lines = patch.split("\n").filter((line) => line.startsWith("+"));
  const text = lines.map((line) => `${line.slice(1)}\n`).join("");
  return [text, text.slice(0, -1)]
    .map((version) => Buffer.from(version))
    .find((bytes) => blobIdOf(bytes) === blob);
}

export async function mergeBase({ api, repo }: GitHub, pull: CurrentPull): Promise<string> {
  const basehead = `${pull.baseBranch}...${pull.head}`;
  return (await api.repos.compareCommitsWithBasehead({ ...repo, basehead, per_page: 1 })).data
    .merge_base_commit.sha;
}
