import { type FileChange, parseRawDiff, RAW } from "./diff.ts";
import { git } from "./process.ts";
import type { Repository } from "./repository.ts";

export interface DescribedCommit {
  message: string;
  changes: FileChange[];
}

/** The whole messages and the changed files of some commits, by their ids. It needs no blob. */
export async function describeCommits(
  { root }: Repository,
  commits: readonly string[],
): Promise<Map<string, DescribedCommit>> {
  if (commits.length === 0) return new Map();
  const layout = [...RAW, "--no-renames", "--diff-merges=first-parent", "--format=%H%n%B"];
  const output = await git(root, ["log", "--no-walk", "--stdin", "--ignore-missing", ...layout], {
    input: `${commits.join("\n")}\n`,
  });
  return new Map(
    parseRawDiff(output).map(({ heading, changes }) => {
      const [commit = "", ...lines] = heading.split(/\r?\n/);
      return [commit, { message: lines.join("\n"), changes }];
    }),
  );
}

export interface Message {
  commit: string;
  parents: string[];
  /** In seconds since 1970. A rebase changes only the second. */
  authorTime: number;
  commitTime: number;
  message: string;
}

/** Every commit behind `head`, newest first. */
export async function readMessages({ root }: Repository, head: string): Promise<Message[]> {
  const log = await git(root, ["log", "-z", "--format=%H %at %ct %P%n%B", head, "--"]);
  return [...log.matchAll(/([^\n]+)\n([^\0]*)\0/g)].map(([, heading = "", message = ""]) => {
    const [commit = "", authored, committed, ...parents] = heading.trim().split(" ");
    return { commit, parents, authorTime: Number(authored), commitTime: Number(committed), message };
  });
}
