import { Failure } from "../failure.ts";
import { mergeBases, parentsOf } from "./ancestry.ts";
import { diffTrees } from "./diff.ts";
import { type Access, fetchFiles, fetchObjects } from "./remote.ts";
import { findCommit, type Repository, resolveCommit } from "./repository.ts";
import { commitTree, lackingObjects } from "./trees.ts";

/** The two ends of a proposed change, as full commit ids. */
export interface ChangeEnds {
  base: string;
  /** The tip of a pull request. Without it, `base` is known to be an ancestor of the checkout. */
  head?: string;
}

/** The last is git's own number for all of history. */
const DEPTHS = [50, 1000, 2 ** 31 - 1];

/** The commits to compare the checkout with. What a shallow or partial clone lacks of them is fetched. */
export async function fetchBases(
  repository: Repository,
  change: ChangeEnds,
  access: Access,
): Promise<string[]> {
  const bases = await fetchCommits(repository, change, access);
  for (const base of repository.partial ? bases : []) {
    await fetchLacking(repository, access, [...(await lackingObjects(repository, base, "trees"))]);
    const lacking = new Set([
      ...(await lackingObjects(repository, base)),
      ...(await lackingObjects(repository, "HEAD")),
    ]);
    const changed = (await diffTrees(repository, base, "HEAD")).flatMap(({ before = "", after = "" }) => [
      before,
      after,
    ]);
    await fetchLacking(
      repository,
      access,
      changed.filter((id) => lacking.has(id)),
    );
  }
  return bases;
}

/** Fetches the files of each folder of this name that a sparse checkout of a partial clone lacks. */
export async function fetchFolder(repository: Repository, folder: string, access: Access): Promise<void> {
  if (!repository.partial) return;
  const lacking = await lackingObjects(repository, "HEAD");
  const { blobs } = await commitTree(repository, "HEAD");
  const ids = [...blobs]
    .filter(([path, id]) => `/${path}`.includes(`/${folder}/`) && lacking.has(id))
    .map(([, id]) => id);
  await fetchLacking(repository, access, ids);
}

async function fetchLacking(repository: Repository, access: Access, ids: readonly string[]): Promise<void> {
  const complaint = ids.length > 0 && (await fetchFiles(repository, access, ids));
  if (!complaint) return;
  throw new Failure(
    `The files that this partial clone lacks cannot be fetched (${complaint}). ` +
      "Give the job `contents: read`, or check out without `filter` and `sparse-checkout`.",
  );
}

async function fetchCommits(repository: Repository, change: ChangeEnds, access: Access): Promise<string[]> {
  const fetch = async (depth: number, ...commits: string[]): Promise<void> => {
    const complaint = await fetchObjects(
      repository,
      access,
      commits,
      repository.shallow ? [`--depth=${depth}`] : [],
    );
    if (complaint === undefined) return;
    throw new Failure(
      `The base ${commits[0]} cannot be fetched (${complaint}). ` +
        "Give the job `contents: read`, or check out with `fetch-depth: 0`.",
    );
  };
  // GitHub's trial merge says what the pull request was merged into. The event's base may be older.
  const [mergedInto, merged] = await parentsOf(repository, "HEAD");
  const ancestor = change.head ? merged === change.head && mergedInto : change.base;
  if (ancestor) {
    if (!(await findCommit(repository, ancestor))) await fetch(1, ancestor);
    return [ancestor];
  }
  const checkout = await resolveCommit(repository, "HEAD");
  let found = await mergeBases(repository, change.base, checkout);
  for (const depth of DEPTHS) {
    if (found.length > 0) break;
    await fetch(depth, change.base, ...(repository.shallow ? [checkout] : []));
    found = await mergeBases(repository, change.base, checkout);
  }
  if (found.length > 0) return found;
  throw new Failure(
    `The checkout shares no history with the base ${change.base}. Check out the pull request.`,
  );
}
