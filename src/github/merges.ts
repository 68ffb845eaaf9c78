import type { GitHub } from "./client.ts";
import { isRefusal } from "./failure.ts";

export interface Merge {
  number: number;
  /** `YYYY-MM-DD`, in UTC. */
  date: string;
  /** A login. Nothing where the account is deleted. */
  by: string | undefined;
}

/** The merge that brought a commit onto the branch `base`. Nothing where it was pushed there. */
export async function mergeOf(
  { api, repo }: GitHub,
  commit: string,
  base: string,
): Promise<Merge | undefined> {
  const { data } = await api.repos
    .listPullRequestsAssociatedWithCommit({ ...repo, commit_sha: commit })
    .catch((error: unknown) => {
      // A dry run may start from a commit that GitHub has never seen.
      if (isRefusal(error, 422, /no commit found/i)) return { data: [] };
      throw error;
    });
  const merged = data.find((pull) => pull.merged_at && pull.base.ref === base);
  if (!merged?.merged_at) return undefined;
  // A list of pull requests does not say who merged them.
  const { merged_by } = (await api.pulls.get({ ...repo, pull_number: merged.number })).data;
  return { number: merged.number, date: merged.merged_at.slice(0, 10), by: merged_by?.login };
}
