import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { agentConfig } from "../../src/config/agent.ts";
import { openBudget } from "../../src/model/budget.ts";
import { converse } from "../../src/model/converse.ts";
import { proxyFor } from "../../src/model/proxy.ts";
import { startModel } from "../support/model.ts";

afterEach(() => vi.unstubAllEnvs().useRealTimers());

const greet = (model, limits = {}) =>
  converse(model, { system: "Be brief.", prompt: "Hello", tools: [] }, openBudget(agentConfig.parse(limits)));

test("a reply may take longer than the 300 s that Node's fetch waits", async () => {
  await import("../../src/model/client.ts");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  const { model, requests } = await startModel("openai-compatible", async (_, number) => {
    if (number === 1) await vi.advanceTimersByTimeAsync(320_000);
    vi.useRealTimers();
  });
  expect([await greet(model, { maxReplySeconds: 640, maxMinutes: 20 }), requests.length]).toEqual([
    { kind: "done", text: "Done." },
    1,
  ]);
});

/** A proxy that tunnels to the model's port and nowhere else, and the model as it is reached through it. */
async function behindProxy(scheme, status = 200) {
  const { model, requests } = await startModel("anthropic", []);
  const { port } = new URL(model.baseUrl);
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url, headers }, socket) => {
    const tunnel = { url, login: headers["proxy-authorization"], sent: [] };
    tunnels.push(tunnel);
    socket.on("error", () => {}).write(`HTTP/1.1 ${status} Said\r\n\r\n`);
    if (status !== 200) return socket.end();
    socket.on("data", (chunk) => tunnel.sent.push(chunk));
    socket.pipe(connect(port, "127.0.0.1").on("error", () => {})).pipe(socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close());
  vi.stubEnv(`${scheme}_proxy`, `http://me:p%40ss@127.0.0.1:${proxy.address().port}`);
  vi.stubEnv("no_proxy", "example.com");
  // This is loopback too, in a spelling that is not exempt from proxies.
  const host = `[::ffff:7f00:1]:${port}`;
  return { model: { ...model, baseUrl: `${scheme}://${host}/v1` }, host, requests, tunnels };
}

test("the model is reached through the proxy, whose password it does not see", async () => {
  const { model, host, requests, tunnels } = await behindProxy("http");
  expect((await greet(model)).kind).toBe("done");
  expect(tunnels).toMatchObject([{ url: host, login: `Basic ${btoa("me:p@ss")}` }]);
  expect(requests[0].headers).toMatchObject({ host });
  expect(requests[0].headers).not.toHaveProperty("proxy-authorization");
});

test("to an https address, the proxy carries TLS and no plain text", async () => {
  const HANDSHAKE = 22;
  const { model, requests, tunnels } = await behindProxy("https");
  expect((await greet(model, { maxReplySeconds: 1 })).kind).toBe("failed");
  expect([tunnels[0].sent[0][0], requests]).toEqual([HANDSHAKE, []]);
});

test("a proxy that refuses is named, and is not gone round", async () => {
  const { model, requests } = await behindProxy("http", 407);
  expect((await greet(model)).reason).toMatch(/^(?!.*p%40ss).*the proxy at 127.0.0.1:\d+ answered 407/);
  expect(requests).toEqual([]);
});

const PROXY = "http://127.0.0.1:3128/";

test.each([
  ["https://api.example.com", { HTTPS_PROXY: PROXY }, PROXY],
  ["https://api.example.com", { https_proxy: "127.0.0.1:3128", HTTPS_PROXY: "other" }, PROXY],
  ["https://api.example.com", { HTTP_PROXY: PROXY }, undefined],
  ["http://api.example.com", { HTTP_PROXY: PROXY }, PROXY],
  ["http://localhost:8080", { HTTP_PROXY: PROXY }, undefined],
  ["http://127.0.0.1:8080", { HTTP_PROXY: PROXY }, undefined],
  ["https://api.example.com", { HTTPS_PROXY: PROXY, NO_PROXY: "a.test, Example.com" }, undefined],
  ["https://api.example.com", { HTTPS_PROXY: PROXY, no_proxy: ".example.com:443" }, undefined],
  ["https://api.example.com", { HTTPS_PROXY: PROXY, NO_PROXY: "*" }, undefined],
  ["https://api.example.com", { HTTPS_PROXY: PROXY, NO_PROXY: "ample.com,example.com:80" }, PROXY],
])("%s with %j has the proxy %s", (url, env, proxy) => {
  expect(proxyFor(new URL(url), env)?.href).toBe(proxy);
});

test("a proxy of another kind is refused by its variable's name", () => {
  const env = { HTTPS_PROXY: "socks5://me:secret@127.0.0.1:1080" };
  expect(() => proxyFor(new URL("https://example.com"), env)).toThrow(/^(?!.*secret).*HTTPS_PROXY/);
});
