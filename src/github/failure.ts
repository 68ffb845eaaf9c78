import { z } from "zod";
import { Failure } from "../failure.ts";

/** GitHub refused a request or could not be reached. */
export class GitHubFailure extends Failure {
  /** The HTTP status; 500 where no answer came. */
  readonly status: number;
  /** GitHub's own words. */
  readonly reason: string;

  constructor(message: string, status: number, reason: string) {
    super(message);
    this.status = status;
    this.reason = reason;
  }
}

/** Whether GitHub answered with this status and, where `reason` is given, with such words. */
export function isRefusal(error: unknown, status: number, reason = /(?:)/): error is GitHubFailure {
  return error instanceof GitHubFailure && error.status === status && reason.test(error.reason);
}

/** The request's result, or nothing where GitHub answers 404. */
export async function unlessMissing<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error, 404)) return undefined;
    throw error;
  }
}

const requestError = z.object({
  status: z.number(),
  message: z.string(),
  request: z.object({ method: z.string(), url: z.string() }),
  response: z.object({ headers: z.record(z.string(), z.unknown()) }).optional(),
});

interface Caller {
  repository: string;
  isFork?: boolean;
}

/** Octokit's error for a failed request as a `GitHubFailure`. Any other error stays as it is. */
export function failureOf(error: unknown, caller: Caller): unknown {
  const { data } = requestError.safeParse(error);
  if (!data) return error;
  const { status, request, response } = data;
  // A gateway's error is a whole page of HTML.
  const reason = (data.message.trim().split(/\n| - https?:/)[0] ?? "").slice(0, 500).replace(/\.$/, "");
  const what = `${request.method} ${request.url.replace(/^\w+:\/\/[^/]+|\?.*$/g, "")}`;
  const message = response
    ? `GitHub answered ${status} to ${what}: ${reason}. ${cureFor(status, reason, response.headers, caller)}`
    : `GitHub did not answer ${what}: ${reason}. Check the network and GITHUB_API_URL, then run again.`;
  return new GitHubFailure(message.trim(), status, reason);
}

function cureFor(
  status: number,
  reason: string,
  headers: Record<string, unknown>,
  { repository, isFork }: Caller,
): string {
  if (status === 401) return "The token is wrong or has expired. Give a valid one.";
  if (status === 429 || /rate limit/i.test(reason)) return "Run again once the limit has reset.";
  if (status === 404) return `Check that it exists and that the token may read ${repository}.`;
  if (status >= 500) return "Run again later.";
  // Any one of these would do for some issue. Ours are pull requests, for which `issues` is not enough.
  const accepted = String(headers["x-accepted-github-permissions"]);
  const [, name, level] = /(pull_requests)=(\w+)/.exec(accepted) ?? /^(\w+)=(\w+)/.exec(accepted) ?? [];
  if (status !== 403 || !name || !/not accessible/i.test(reason)) return "";
  if (isFork && level === "write") return "A pull request from a fork gets a token that cannot write.";
  return `Give the token the permission "${name.replaceAll("_", "-")}: ${level}".`;
}

/** Whether a create that failed like this calls for a look at what is there. */
export function mayHaveCreated(error: unknown): boolean {
  return (error instanceof GitHubFailure && error.status >= 500) || isRefusal(error, 422, /already exists/i);
}
