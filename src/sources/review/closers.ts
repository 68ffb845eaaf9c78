import { git } from "../../git/process.ts";
import type { Repository } from "../../git/repository.ts";
import type { GitHub } from "../../github/client.ts";
import type { ClosedPull, Discussion } from "../../github/feeds.ts";
import { settledBy } from "../../github/references.ts";

/** The commits of this history that settled an issue or a discussion. */
export type Closers = (post: { id: number; fixes?: Discussion["fixes"] }) => string[];

/** A longer branch is a project, and says little about one bug. */
const MAX_BRANCH_COMMITS = 20;

export async function readClosers(
  { root }: Repository,
  head: string,
  repo: GitHub["repo"],
  pulls: ReadonlyMap<number, ClosedPull>,
): Promise<Closers> {
  const parents = new Map<string, string[]>();
  const named = new Map<number, string[]>();
  const note = (numbers: readonly number[], commit: string): void => {
    for (const number of numbers) named.set(number, [...(named.get(number) ?? []), commit]);
  };
  for (const record of (await git(root, ["log", "-z", "--format=%H %P%n%B", head, "--"])).split("\0")) {
    const [commit, ...above] = record.slice(0, record.indexOf("\n")).trim().split(" ");
    if (!commit) continue;
    parents.set(commit, above);
    note(settledBy(record, repo), commit);
  }
  for (const { merge, settles } of pulls.values()) if (merge) note(settles, merge);

  const mainline = new Set<string>();
  for (let commit: string | undefined = head; commit; commit = parents.get(commit)?.[0]) mainline.add(commit);
  /** A merge has no edits of its own: they are in the commits of its branch. */
  const workOf = (commit: string): string[] => {
    const above = parents.get(commit);
    if (!above) return [];
    if (above.length < 2) return [commit];
    const branch: string[] = [];
    for (let next = above[1]; next && !mainline.has(next); next = parents.get(next)?.[0]) {
      if (branch.push(next) > MAX_BRANCH_COMMITS) return [];
    }
    return branch.filter((one) => parents.get(one)?.length === 1);
  };
  const spelledOut = (prefix: string): string[] => [...parents.keys()].filter((id) => id.startsWith(prefix));

  return ({ id, fixes }) => {
    const commits = [
      ...(named.get(id) ?? []),
      ...(fixes?.pulls.flatMap((number) => pulls.get(number)?.merge ?? []) ?? []),
      ...(fixes?.commits.flatMap(spelledOut) ?? []),
    ];
    return [...new Set(commits.flatMap(workOf))];
  };
}
