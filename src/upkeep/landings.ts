import { type FileChange, logChanges } from "../git/diff.ts";
import type { Repository } from "../git/repository.ts";
import { dateOf } from "../history/commit.ts";

/** A commit, and the day in UTC on which it reached the branch. */
export interface Dated {
  commit: string;
  date: string;
}

/** A commit of the branch itself. A merge stands for all that it brought in. */
export interface Landing extends Dated {
  author: string;
  changes: FileChange[];
}

/** Newest first. With `paths`, only the commits and the changes that concern them. */
export async function landingsOf(
  repository: Repository,
  range: string,
  options: { paths?: readonly string[]; limit?: number } = {},
): Promise<Landing[]> {
  const commits = await logChanges(repository, range, { ...options, firstParent: true });
  return commits.map(({ time, ...rest }) => ({ ...rest, date: dateOf(time) }));
}

export const datedOf = ({ commit, date }: Dated): Dated => ({ commit, date });

export function daysBetween(from: Dated, to: Dated): number {
  return Math.max(0, (Date.parse(to.date) - Date.parse(from.date)) / 86_400_000);
}
