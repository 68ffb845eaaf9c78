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
