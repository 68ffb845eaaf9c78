import { Failure } from "../failure.ts";
import { git, tryGit } from "../git/process.ts";
import { type Access, credentials } from "../git/remote.ts";
import { findCommit, type Repository, resolveCommit } from "../git/repository.ts";
import { findMergeBase } from "./base.ts";

/** The two ends of a proposed change, as full commit ids. */
export interface Change {
  base: string;
  /** The tip of a pull request. Without it, `base` is known to be an ancestor of the checkout. */
  head?: string;
}

/** The last is git's own number for all of history. */
const DEPTHS = [50, 1000, 2 ** 31 - 1];

/** The commit to compare the checkout with, fetched if a shallow clone lacks it. */
export async function fetchBase(repository: Repository, change: Change, access: Access): Promise<string> {
  const fetch = async (depth: number, ...commits: string[]): Promise<void> => {
    const limit = repository.shallow ? [`--depth=${depth}`] : [];
    const args = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", ...limit, "origin", ...commits];
    const { ok, stderr } = await tryGit(repository.root, args, { env: credentials(access) });
    if (ok) return;
    throw new Failure(
      `The base ${commits[0]} cannot be fetched (${stderr.split("\n")[0]}). ` +
        "Give the job `contents: read`, or check out with `fetch-depth: 0`.",
    );
  };
  const ancestor = change.head ? await mergedInto(repository, change.head) : change.base;
  if (ancestor) {
    if (!(await findCommit(repository, ancestor))) await fetch(1, ancestor);
    return ancestor;
  }
  const checkout = await resolveCommit(repository, "HEAD");
  let found = await findMergeBase(repository, change.base);
  for (const depth of DEPTHS) {
    if (found) break;
    await fetch(depth, change.base, ...(repository.shallow ? [checkout] : []));
    found = await findMergeBase(repository, change.base);
  }
  if (found) return found;
  throw new Failure(
    `The checkout shares no history with the base ${change.base}. Check out the pull request.`,
  );
}

/** If the checkout is GitHub's trial merge of `head`: what it was merged into. The event's base may be older. */
async function mergedInto(repository: Repository, head: string): Promise<string | undefined> {
  // A shallow clone hides the parents from everything but the commit's own text.
  const [header = ""] = (await git(repository.root, ["cat-file", "commit", "HEAD"])).split("\n\n");
  const [first, second] = [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id);
  return second === head ? first : undefined;
}
