import { z } from "zod";
import { Failure } from "../failure.ts";
import type { GitHub } from "./client.ts";
import { GitHubFailure, isRefusal, mayHaveCreated } from "./failure.ts";

export const pullSchema = z.object({
  number: z.number(),
  url: z.string(),
  state: z.enum(["open", "closed", "merged"]),
  body: z.string(),
  labels: z.array(z.string()),
  branch: z.string(),
  head: z.string(),
  /** Whether the branch is this repository's, and not a fork's. */
  isOwn: z.boolean(),
});

export type Pull = z.output<typeof pullSchema>;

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

const TRIES = 3;

export function pullOf({ number, html_url, state, merged_at, body, labels, head, base }: PullReply): Pull {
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
    // A branch that is used again has its earlier pull requests too.
    if (pull?.state === "open") return pull;
    if (tries === 1) throw error;
    return createPull(github, wanted, tries - 1);
  }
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

/** The body changes in the same request, so that it can say why. */
export async function closePull({ api, repo }: GitHub, number: number, body: string): Promise<void> {
  await api.pulls.update({ ...repo, pull_number: number, state: "closed", body });
}
