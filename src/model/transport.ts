import { once } from "node:events";
import { request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { isIP, type Socket } from "node:net";
import { connect } from "node:tls";
import { authorityOf, proxyFor } from "./proxy.ts";

/** A firewall drops a connection that is silent for some minutes, as ours is while a model thinks. */
const KEEP_ALIVE_SECONDS = 60;
const BODILESS = [204, 205, 304];

const requestFor = ({ protocol }: URL): typeof secureRequest =>
  protocol === "https:" ? secureRequest : plainRequest;

/**
 * The SDK's `fetch`. Node's own ignores the proxy variables, and gives up after 300 s without a reply.
 * This one follows no redirect, which would take the key and the code to an address that nobody chose.
 */
export async function send(address: string | URL | Request, init: RequestInit = {}): Promise<Response> {
  const url = new URL(String(address));
  const signal = init.signal ?? undefined;
  const proxy = proxyFor(url, process.env);
  try {
    const tunnel = proxy && (await openTunnel(proxy, url, signal));
    const request = requestFor(url)(url, {
      method: init.method,
      headers: { ...Object.fromEntries(new Headers(init.headers)), host: url.host },
      signal,
      ...(tunnel ? { createConnection: () => tunnel } : { agent: false }),
    });
    request.setSocketKeepAlive(true, KEEP_ALIVE_SECONDS * 1000);
    // Once the reply has begun, its body reports what breaks.
    request.on("error", () => {});
    const [reply] = await once(request.end(init.body), "response");
    return new Response(BODILESS.includes(reply.statusCode) ? null : reply, {
      status: reply.statusCode,
      statusText: reply.statusMessage,
      headers: reply.headers,
    });
  } catch (cause) {
    // The SDK tries again after an error in these words.
    throw signal?.aborted ? signal.reason : new TypeError("fetch failed", { cause });
  }
}

async function openTunnel(proxy: URL, to: URL, signal: AbortSignal | undefined): Promise<Socket> {
  const login = Buffer.from(decodeURIComponent(`${proxy.username}:${proxy.password}`)).toString("base64");
  const request = requestFor(proxy)(proxy.origin, {
    method: "CONNECT",
    path: authorityOf(to),
    headers: { host: authorityOf(to), ...(proxy.username && { "proxy-authorization": `Basic ${login}` }) },
    servername: nameOf(proxy),
    agent: false,
    signal,
  });
  const [{ statusCode }, socket] = await once(request.end(), "connect");
  if (statusCode !== 200) {
    socket.destroy();
    throw new Error(`the proxy at ${proxy.host} answered ${statusCode}`);
  }
  return to.protocol === "https:" ? connect({ socket, host: hostOf(to), servername: nameOf(to) }) : socket;
}

const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, "");

/** TLS may name a server, but not by its number. */
const nameOf = (url: URL): string => (isIP(hostOf(url)) ? "" : url.hostname);
