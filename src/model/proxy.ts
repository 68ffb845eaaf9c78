import { Failure } from "../failure.ts";

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** The proxy for an address, by the rules that GitHub's toolkit applies to its own requests. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv): URL | undefined {
  const isSecure = url.protocol === "https:";
  const name = (isSecure ? ["https_proxy", "HTTPS_PROXY"] : ["http_proxy", "HTTP_PROXY"]).find(
    (one) => env[one],
  );
  if (!name || LOOPBACK.test(url.hostname)) return undefined;

  const hosts = [url.hostname, authorityOf(url)].map((host) => `.${host}`);
  const exempt = (env.no_proxy || env.NO_PROXY || "").toLowerCase().match(/[^\s,]+/g) ?? [];
  const fits = (entry: string): boolean =>
    entry === "*" || hosts.some((host) => host.endsWith(entry.replace(/^\.?/, ".")));
  if (exempt.some(fits)) return undefined;

  const address = (env[name] ?? "").replace(/^(?!\w+:\/\/)/, "http://");
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  // The address may hold a password, so it is not repeated.
  throw new Failure(`The proxy in ${name} cannot be used. Give an http:// or https:// address.`);
}

/** As `HOST:PORT`, even where the port is the usual one. */
export const authorityOf = ({ protocol, hostname, port }: URL): string =>
  `${hostname}:${port || (protocol === "https:" ? 443 : 80)}`;
