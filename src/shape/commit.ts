import { decode } from "../files/tree.ts";
import { readBlob } from "../git/blobs.ts";
import { type Repository, resolveCommit } from "../git/repository.ts";
import { readCommits } from "../history/stream.ts";
import type { Candidate, Rejection } from "../rule/candidate.ts";
import { candidatesOfPairs, type Pair } from "./pairs.ts";
import { editFinder } from "./shapes.ts";

const MOST_FILES = 50;

/** A rule for each mistake that one commit fixes, the best first. */
export async function candidatesOfCommit(
  repository: Repository,
  revision: string,
): Promise<(Candidate | Rejection)[]> {
  const [commit] = await readCommits(repository, [await resolveCommit(repository, revision)], editFinder);
  const pairs: Pair[] = [];
  for (const { path, before, after } of commit?.changes
    .filter(({ edits }) => edits.length > 0)
    .slice(0, MOST_FILES) ?? []) {
    const [old, fresh] = await Promise.all(
      [before, after].map((blob) => (blob ? readBlob(repository, blob) : undefined)),
    );
    if (old && fresh) pairs.push({ path, before: decode(old), after: decode(fresh) });
  }
  return candidatesOfPairs(pairs);
}
