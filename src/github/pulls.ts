import { Failure } from "../failure.ts";
import type { GitHub } from "./client.ts";
import { GitHubFailure, isRefusal } from "./failure.ts";

export interface Pull {
  number: number;
  url: string;
  state: "open" | "closed" | "merged";
  body: string;
  labels: string[];
  branch: string;
  head: string;
  /** Whether the branch is this repository's, and not a fork's. */
  isOwn: boolean;
}

export interface NewPull {
  branch: string;
  base: string;
  title: string;
  body: string;
  draft: boolean;
}

interface PullReply {
  number: number;
  html_url: string;
  state: string;
  merged_at: string | null;
  body: string | null;
  labels: { name: string }[];
  /** `repo` is null once a fork is deleted. */
  head: { ref: string; sha: string; repo: { id: number } | null };
  base: { repo: { id: number } };
}

const LISTED_PAGES = 5;
const TRIES = 3;

function pullOf({ number, html_url, state, merged_at, body, labels, head, base }: PullReply): Pull {
  return {
    number,
    url: html_url,
    state: state === "open" ? "open" : merged_at ? "merged" : "closed",
    body: body ?? "",
    labels: labels.map(({ name }) => name),
    branch: head.ref,
    head: head.sha,
    isOwn: head.repo?.id === base.repo.id,
  };
}

export async function getPull({ api, repo }: GitHub, number: number): Promise<Pull> {
  return pullOf((await api.pulls.get({ ...repo, pull_number: number })).data);
}

/** The pull requests, in any state and oldest first, from this repository's branches that start with `prefix`. */
export async function pullsFrom(github: GitHub, prefix: string): Promise<Pull[]> {
  const { api, repo } = github;
  const pulls = new Map<number, Pull>();
  let pages = 0;
  const query = { ...repo, state: "all", sort: "created", direction: "desc", per_page: 100 } as const;
  for await (const { data } of api.paginate.iterator(api.pulls.list, query)) {
    for (const reply of data) pulls.set(reply.number, pullOf(reply));
    if (++pages < LISTED_PAGES) continue;
    // Listing them all would use up the hour's requests. Search lags, but not for pull requests this old.
    for (const number of await searchPulls(github, prefix)) {
      if (!pulls.has(number)) pulls.set(number, await getPull(github, number));
    }
    break;
  }
  return [...pulls.values()]
    .filter(({ isOwn, branch }) => isOwn && branch.startsWith(prefix))
    .sort((a, b) => a.number - b.number);
}

async function searchPulls({ api, repo }: GitHub, prefix: string): Promise<number[]> {
  const q = `repo:${repo.owner}/${repo.repo} is:pr head:${prefix}`;
  const numbers: number[] = [];
  for (let page = 1; ; page++) {
    const { data } = await api.request("GET /search/issues", { q, sort: "created", per_page: 100, page });
    if (data.incomplete_results) {
      throw new Failure("GitHub's search timed out, so it is not known what was refused. Run again later.");
    }
    numbers.push(...data.items.map(({ number }) => number));
    if (data.items.length === 0 || numbers.length >= data.total_count) return numbers;
  }
}

/** The latest pull request from a branch, in any state. */
export async function findPull({ api, repo }: GitHub, branch: string): Promise<Pull | undefined> {
  const { data } = await api.pulls.list({ ...repo, state: "all", head: `${repo.owner}:${branch}` });
  return data.map(pullOf).find((pull) => pull.isOwn && pull.branch === branch);
}

export async function createPull(github: GitHub, wanted: NewPull, tries = TRIES): Promise<Pull> {
  const { branch, ...fields } = wanted;
  try {
    return pullOf((await github.api.pulls.create({ ...github.repo, ...fields, head: branch })).data);
  } catch (error) {
    if (wanted.draft && isRefusal(error, 422, /draft/i))
      return createPull(github, { ...wanted, draft: false });
    if (isRefusal(error, 403, /not permitted to create/i)) {
      throw new Failure(
        "GitHub Actions may not open pull requests here. Under Settings → Actions → General, of the repository " +
          'or its organisation, switch on "Allow GitHub Actions to create and approve pull requests". ' +
          `The proposal waits at ${github.url}/tree/${branch}, and the next run opens it.`,
      );
    }
    if (!mayHaveCreated(error)) throw error;
    await github.pause(2);
    const pull = await findPull(github, branch);
    if (pull) return pull;
    if (tries === 1) throw error;
    return createPull(github, wanted, tries - 1);
  }
}

/** Whether a create that failed like this calls for a look at what is there. */
export function mayHaveCreated(error: unknown): boolean {
  return (error instanceof GitHubFailure && error.status >= 500) || isRefusal(error, 422, /already exists/i);
}

/** Reads the body again just before editing it, since a person may have changed it. */
export async function editBody(
  github: GitHub,
  number: number,
  edit: (body: string) => string,
): Promise<void> {
  const { api, repo } = github;
  for (let tries = 1; ; tries++) {
    const pull = await getPull(github, number);
    const body = edit(pull.body);
    if (pull.state !== "open" || body === pull.body) return;
    try {
      // A retry must start from a fresh reading too.
      await api.pulls.update({ ...repo, pull_number: number, body, request: { retries: 0 } });
      return;
    } catch (error) {
      if (tries === TRIES || !(error instanceof GitHubFailure) || error.status < 500) throw error;
      await github.pause(tries ** 2);
    }
  }
}

export async function addLabels(github: GitHub, number: number, labels: string[]): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await github.api.issues.addLabels({ ...github.repo, issue_number: number, labels });
      return;
    } catch (error) {
      // A new pull request takes a moment to exist everywhere.
      if (tries === TRIES || !isRefusal(error, 422, /could not resolve to a node/i)) throw error;
      await github.pause(tries ** 2);
    }
  }
}

/** Those of `labels` that the pull request has never had. One that a person took off stays off. */
export async function labelsNeverGiven(
  { api, repo }: GitHub,
  pull: Pull,
  labels: string[],
): Promise<string[]> {
  const without = (names: string[], given: string[]): string[] =>
    names.filter((name) => !given.some((other) => other.toLowerCase() === name.toLowerCase()));
  const missing = without(labels, pull.labels);
  if (missing.length === 0) return [];
  const events = await api.paginate(api.issues.listEvents, {
    ...repo,
    issue_number: pull.number,
    per_page: 100,
  });
  return without(
    missing,
    events.flatMap((event) => ("label" in event ? [event.label.name] : [])),
  );
}
