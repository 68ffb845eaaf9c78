import { Failure, messageOf } from "../failure.ts";

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const TIMEOUT_SECONDS = 60;
/** A longer wait for a rate limit would only hold a runner. */
const LONGEST_WAIT_SECONDS = 120;
const MOST_WAITS = 2;

/** A `fetch` that gives whole replies only, and sits out a short rate limit with `wait`. */
export async function openTransport(wait: (seconds: number) => Promise<void>): Promise<Fetch> {
  const send = await proxiedFetch();
  return async (url, init) => {
    for (let waits = 0; ; waits++) {
      const reply = await send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
      // Octokit takes a body that breaks off for an empty one. Read here, it is a network error.
      const body = await reply.text();
      const seconds = limitIn(reply, body);
      if (seconds === undefined || seconds > LONGEST_WAIT_SECONDS || waits === MOST_WAITS) {
        const { status, statusText } = reply;
        const whole = new Response(body || null, { status, statusText, headers: [...reply.headers] });
        // Octokit reads a reply's address to page through a list that comes with a count.
        return Object.defineProperty(whole, "url", { value: reply.url });
      }
      await wait(seconds);
    }
  };
}

/** The toolkit's `fetch` obeys the proxy variables. It reads them as it loads, so it is loaded only when needed. */
async function proxiedFetch(): Promise<Fetch> {
  try {
    return (await import("@actions/github/lib/utils")).defaults.request?.fetch ?? fetch;
  } catch (error) {
    const names = Object.keys(process.env).filter((name) => /^https?_proxy$/i.test(name));
    throw new Failure(
      `The proxy in ${names.join(" or ")} cannot be used (${messageOf(error)}). Give an http:// or https:// address.`,
    );
  }
}

/** How many seconds GitHub asks to wait, if the reply is a rate limit. GraphQL refuses with a 200. */
function limitIn({ status, headers }: Response, body: string): number | undefined {
  if (status !== 403 && status !== 429 && !/"type": ?"RATE_LIMITED"/.test(body)) return undefined;
  if (headers.has("retry-after")) return Number(headers.get("retry-after")) || 1;
  if (headers.get("x-ratelimit-remaining") === "0") {
    return Math.max(1, Math.ceil(Number(headers.get("x-ratelimit-reset")) - Date.now() / 1000) + 1);
  }
  return /secondary rate/i.test(body) ? 60 : undefined;
}
