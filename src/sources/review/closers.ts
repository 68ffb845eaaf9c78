import { readMessages } from "../../git/messages.ts";
import type { Repository } from "../../git/repository.ts";
import type { GitHub } from "../../github/client.ts";
import type { ClosedPull, Discussion } from "../../github/feeds.ts";
import { settledBy } from "../../github/references.ts";

/** The commits of this history that settled an issue or a discussion. */
export type Closers = (post: { id: number; fixes?: Discussion["fixes"] }) => string[];

/** A longer branch is a project, and says little about one bug. */
const MAX_BRANCH_COMMITS = 20;
/** A rebase merge commits the whole branch at once. */
const REBASE_SECONDS = 5;

export async function readClosers(
  repository: Repository,
  head: string,
  repo: GitHub["repo"],
  pulls: ReadonlyMap<number, ClosedPull>,
): Promise<Closers> {
  const parents = new Map<string, string[]>();
  /** When a commit was made, if that was later than it was written. */
  const rebased = new Map<string, number>();
  const named = new Map<number, string[]>();
  const note = (numbers: readonly number[], commits: readonly string[]): void => {
    for (const number of numbers) named.set(number, [...(named.get(number) ?? []), ...commits]);
  };
  for (const { commit, parents: above, authorTime, commitTime, message } of await readMessages(
    repository,
    head,
  )) {
    parents.set(commit, above);
    if (commitTime > authorTime) rebased.set(commit, commitTime);
    note(settledBy(message, repo), [commit]);
  }

  const merges = new Set([...pulls.values()].map(({ merge }) => merge));
  /** After a rebase merge, GitHub names only the last of the pull request's commits. */
  const landedBy = ({ merge }: Pick<ClosedPull, "merge"> = {}): string[] => {
    if (!merge) return [];
    const isOfMerge = (commit: string): boolean =>
      parents.get(commit)?.length === 1 &&
      Math.abs((rebased.get(commit) ?? Number.NaN) - (rebased.get(merge) ?? Number.NaN)) <= REBASE_SECONDS;
    const commits = [merge];
    for (let next = parents.get(merge)?.[0]; next; next = parents.get(next)?.[0]) {
      if (merges.has(next) || !isOfMerge(merge) || !isOfMerge(next)) break;
      if (commits.push(next) > MAX_BRANCH_COMMITS) return [];
    }
    return commits;
  };
  for (const pull of pulls.values()) note(pull.settles, landedBy(pull));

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
      ...(fixes?.pulls.flatMap((number) => landedBy(pulls.get(number))) ?? []),
      ...(fixes?.commits.flatMap(spelledOut) ?? []),
    ];
    return [...new Set(commits.flatMap(workOf))];
  };
}
