import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import { Failure } from "../failure.ts";
import type { Log } from "../log.ts";
import { failureOf } from "./failure.ts";
import { openTransport } from "./transport.ts";

/** One repository on GitHub. A request that fails throws a `GitHubFailure`. */
export interface GitHub {
  api: Octokit;
  /** Spread this into a request's parameters. */
  repo: { owner: string; repo: string };
  /** The repository's address in a browser. */
  url: string;
  /** Waits before a request is tried again. */
  pause(seconds: number): Promise<void>;
}

export interface Connection {
  token: string;
  /** As `OWNER/REPO`. */
  repository: string;
  apiUrl: string;
  serverUrl: string;
  /** Whether to wait between writes and before retries, as GitHub asks. */
  paced: boolean;
  /** Whether the run is for a fork's pull request, whose token cannot write whatever the workflow says. */
  isFork?: boolean;
}

/** Later versions have no `merge_commit_sha`, and a request without a version moves on to them. */
const API_VERSION = "2022-11-28";
/** Sending these twice does no harm: git objects are named by their content, and labels are a set. */
const REPEATABLE_POST = /\/git\/(blobs|trees|commits)$|\/issues\/[^/]+\/labels$|\/graphql$/;

/** The connection that the runner's variables describe. */
export function connectionFrom(env: NodeJS.ProcessEnv, token: string): Connection {
  return {
    token,
    repository: env.GITHUB_REPOSITORY ?? "",
    apiUrl: env.GITHUB_API_URL || "https://api.github.com",
    serverUrl: env.GITHUB_SERVER_URL || "https://github.com",
    paced: env.LINTER_MINER_API_PACE !== "off",
  };
}

export function connect(connection: Connection, log: Log): GitHub {
  const { token, repository, apiUrl, serverUrl, paced } = connection;
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
  if (!owner || !repo) {
    throw new Failure(`"${repository}" names no repository. Set GITHUB_REPOSITORY to OWNER/REPO.`);
  }
  // An HTTP library that refuses a header quotes it, and the token would be in the message.
  if (!/^[!-~]*$/.test(token)) throw new Failure("The token holds a space or a line break. Copy it again.");
  if (!/^https?:\/\//i.test(apiUrl) || !URL.canParse(apiUrl)) {
    throw new Failure(`GITHUB_API_URL is "${apiUrl}". Give a whole address, such as https://api.github.com.`);
  }

  const second = paced ? 1000 : 1;
  const pause = (seconds: number): Promise<void> =>
    new Promise((resolve) => setTimeout(resolve, seconds * second));
  const sitOut = (seconds: number): Promise<void> => {
    log.info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
    return pause(seconds);
  };
  const api = new (Octokit.plugin(retry, throttling))({
    auth: token || undefined,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "linter-miner",
    log: { debug() {}, info() {}, warn: log.warn, error() {} },
    retry: { retryAfterBaseValue: second, doNotRetry: [400, 401, 403, 404, 405, 409, 410, 422, 429, 451] },
    // The plugin only spaces the writes. It knows too few of the limits, so the transport waits for them.
    throttle: paced ? { onRateLimit: () => false, onSecondaryRateLimit: () => false } : { enabled: false },
  });
  api.hook.wrap("request", async (request, options) => {
    // A create that timed out may have succeeded, so its caller must look before repeating it.
    const isCreate = options.method === "POST" && !REPEATABLE_POST.test(options.url);
    options.request = {
      ...options.request,
      fetch: await openTransport(sitOut),
      ...(isCreate && { retries: 0 }),
    };
    options.headers["x-github-api-version"] = API_VERSION;
    try {
      return await request(options);
    } catch (error) {
      throw failureOf(error, connection);
    }
  });
  return { api, repo: { owner, repo }, url: `${serverUrl.replace(/\/+$/, "")}/${owner}/${repo}`, pause };
}
