import { defaults } from "@actions/github/lib/utils";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import { Failure } from "../failure.ts";
import type { Log } from "../log.ts";
import { failureOf } from "./failure.ts";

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
}

const TIMEOUT_SECONDS = 60;
/** A longer wait for a rate limit would only hold a runner. */
const LONGEST_WAIT_SECONDS = 120;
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

export function connect({ token, repository, apiUrl, serverUrl, paced }: Connection, log: Log): GitHub {
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
  if (!owner || !repo) {
    throw new Failure(`"${repository}" names no repository. Set GITHUB_REPOSITORY to OWNER/REPO.`);
  }
  // An HTTP library that refuses a header quotes it, and the token would be in the message.
  if (!/^[!-~]*$/.test(token)) throw new Failure("The token holds a space or a line break. Copy it again.");

  const onLimit = (seconds: number, _request: unknown, _api: unknown, tries: number): boolean => {
    const waits = seconds <= LONGEST_WAIT_SECONDS && tries < 2;
    if (waits) log.info(`GitHub's rate limit is reached. Waiting ${seconds} s.`);
    return waits;
  };
  const second = paced ? 1000 : 1;
  const api = new (Octokit.plugin(retry, throttling))({
    auth: token || undefined,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "linter-miner",
    log: { debug() {}, info() {}, warn: log.warn, error() {} },
    request: { fetch: fetchInTime },
    retry: { retryAfterBaseValue: second, doNotRetry: [400, 401, 403, 404, 405, 409, 410, 422, 429, 451] },
    throttle: paced ? { onRateLimit: onLimit, onSecondaryRateLimit: onLimit } : { enabled: false },
  });
  api.hook.wrap("request", async (request, options) => {
    // A create that timed out may have succeeded, so its caller must look before repeating it.
    const isCreate = options.method === "POST" && !REPEATABLE_POST.test(options.url);
    options.request = { ...options.request, ...(isCreate ? { retries: 0 } : {}) };
    try {
      return await request(options);
    } catch (error) {
      throw failureOf(error, repository);
    }
  });
  return {
    api,
    repo: { owner, repo },
    url: `${serverUrl.replace(/\/+$/, "")}/${owner}/${repo}`,
    pause: (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * second)),
  };
}

/** The toolkit's `fetch` goes through the proxy of a self-hosted runner. */
function fetchInTime(url: string, init: RequestInit): Promise<Response> {
  const send: typeof fetch = defaults.request?.fetch ?? fetch;
  return send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
}
