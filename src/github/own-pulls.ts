import { z } from "zod";
import { Failure } from "../failure.ts";
import type { Cache } from "../files/cache.ts";
import type { GitHub } from "./client.ts";
import { getPull, type Pull, pullOf, pullSchema } from "./pulls.ts";

const LISTED_PAGES = 5;
/** One search gives no more results than this. */
const MOST_RESULTS = 1000;
const CACHE_NAME = "closed-pulls";

/** A closed pull request, by its address and the time of its last change. */
const cachedSchema = z.record(z.string(), pullSchema);

/**
 * The pull requests, in any state and oldest first, from this repository's branches that start with `prefix`.
 * Of those whose branches start with `except`, only the recent ones are sure to be among them.
 */
export async function pullsFrom(
  github: GitHub,
  cache: Cache,
  { prefix, except }: { prefix: string; except: string },
): Promise<Pull[]> {
  const { api, repo } = github;
  const pulls = new Map<number, Pull>();
  let pages = 0;
  const query = { ...repo, state: "all", sort: "created", direction: "desc", per_page: 100 } as const;
  for await (const { data } of api.paginate.iterator(api.pulls.list, query)) {
    for (const reply of data) pulls.set(reply.number, pullOf(reply));
    if (++pages === LISTED_PAGES) break;
  }
  // Listing them all would use up the hour's requests. Search lags, but not for pull requests this old.
  if (pages === LISTED_PAGES) {
    const cached = cachedSchema.safeParse(cache.read(CACHE_NAME)).data ?? {};
    const found = await search(github, `head:${prefix} -head:${except}`);
    const keyOf = (number: number): string => `${github.url}/pull/${number} ${found.get(number)}`;
    try {
      for (const number of found.keys()) {
        if (!pulls.has(number)) pulls.set(number, cached[keyOf(number)] ?? (await getPull(github, number)));
      }
    } finally {
      // Also after a failure, so that a run which met the rate limit has not read in vain.
      const closed = [...found.keys()].flatMap((number) => {
        const pull = pulls.get(number) ?? cached[keyOf(number)];
        return pull && pull.state !== "open" ? [[keyOf(number), pull]] : [];
      });
      cache.write(CACHE_NAME, Object.fromEntries(closed));
    }
  }
  return [...pulls.values()]
    .filter(({ isOwn, branch }) => isOwn && branch.startsWith(prefix))
    .sort((a, b) => a.number - b.number);
}

/** Number → the state and the time of the last change. A result does not name its branch. */
async function search({ api, repo }: GitHub, terms: string): Promise<Map<number, string>> {
  const found = new Map<number, string>();
  for (let page = 1, since = ""; ; page++) {
    const q = `repo:${repo.owner}/${repo.repo} is:pr ${terms}${since}`;
    const order = { sort: "created", order: "asc", per_page: 100 } as const;
    const { data } = await api.request("GET /search/issues", { q, ...order, page });
    if (data.incomplete_results) {
      throw new Failure("GitHub's search timed out, so it is not known what was refused. Run again later.");
    }
    for (const { number, state, updated_at } of data.items) found.set(number, `${state} ${updated_at}`);
    const seen = page * order.per_page;
    const last = data.items.at(-1);
    if (!last || seen >= data.total_count) return found;
    if (seen === MOST_RESULTS) [page, since] = [0, ` created:>=${last.created_at}`];
  }
}
