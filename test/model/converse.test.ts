import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { agentConfig } from "../../src/config/agent.ts";
import { openBudget, spendOf } from "../../src/model/budget.ts";
import { converse, quoted } from "../../src/model/converse.ts";
import { defineTool } from "../../src/model/tool.ts";
import { call, PROTOCOLS, startModel } from "../support/model.ts";

const KEY = "a-key-made-up-for-this-test";
const echo = defineTool(
  { name: "echo", description: "Echoes.", input: z.object({ word: z.string().max(5000) }) },
  ({ word }) => word,
);

afterEach(() => vi.unstubAllEnvs());

async function talk(protocol, script, limits = {}, prompt = "Hello") {
  const { model, requests } = await startModel(protocol, script);
  const budget = openBudget(agentConfig.parse(limits));
  const ending = await converse(model, { system: "Be brief.", prompt, tools: [echo] }, budget);
  return { ending, requests, budget };
}

describe.each(PROTOCOLS)("%s", (protocol) => {
  test("answers reach the model, and the spend is counted", async () => {
    const calls = [{ word: "one" }, { wrong: 1 }, { word: "two" }].map((input) => ({ name: "echo", input }));
    const { ending, requests, budget } = await talk(protocol, [{ calls }], { maxReplyTokens: 500 });
    expect(ending).toEqual({ kind: "done", text: "Done." });
    expect(requests[1].answers).toEqual(["one", expect.stringContaining("Invalid input"), "two"]);
    expect(requests[0].limit).toBe(500);
    expect(requests[0].raw).toContain('"word":{"type":"string"}');
    expect(spendOf(budget)).toMatch(/^2 steps, 2,000 tokens read and 200 written/);
  });

  test("a 429 is waited out, and one that lasts ends the conversation", async () => {
    expect((await talk(protocol, [{ status: 429 }])).ending.kind).toBe("done");
    const { ending, requests } = await talk(protocol, () => ({ status: 429, message: "Slow down" }));
    expect(ending).toEqual({ kind: "failed", reason: "Its server answered 429: Slow down." });
    expect(requests).toHaveLength(3);
  });

  test("the calls of a reply that was cut are not run", async () => {
    const { ending, requests } = await talk(protocol, [{ ...call("echo", { word: "ha" }), isCut: true }]);
    expect(ending).toMatchObject({ kind: "cut", reason: expect.stringContaining("cut off") });
    expect(requests).toHaveLength(1);
  });

  test("a reply that a filter or a fault ended is no answer, and its reason is named", async () => {
    for (const [turn, word] of [
      [{ say: "No.", isFiltered: true }, "content filter"],
      [{ ...call("echo", { word: "ha" }), isFiltered: true }, "content filter"],
      [{ say: "The rule", endsWith: "error" }, "error"],
    ]) {
      const { ending, requests, budget } = await talk(protocol, [turn]);
      expect(ending).toEqual({ kind: "interrupted", reason: `Its server stopped the reply (${word}).` });
      expect([requests.length, budget.hasFailed]).toEqual([1, false]);
    }
  });

  test("there is room to reason, and a model that cannot write so much is asked for less", async () => {
    const message = "max_tokens is too large: this model supports at most 16384 completion tokens";
    const { ending, requests } = await talk(protocol, ({ limit, answers }) =>
      limit > 16_384 ? { status: 400, message } : answers.length ? undefined : call("echo", { word: "a" }),
    );
    expect([ending.kind, requests.map(({ limit }) => limit)]).toEqual(["done", [25_000, 8192, 8192]]);
    const refused = await talk(protocol, () => ({ status: 400, message }));
    expect([refused.ending.reason, refused.requests.length]).toEqual([expect.stringContaining(message), 2]);
  });

  test("a connection that breaks, or a reply that never comes, is a failure", async () => {
    expect((await talk(protocol, () => ({ drops: true }))).ending.reason).toContain("Its reply was cut");
    const { ending } = await talk(protocol, () => ({ hangs: true }), { maxReplySeconds: 0.2 });
    expect(ending).toEqual({ kind: "failed", reason: "It gave no reply within 1 s." });
  });

  test("an endless loop of calls meets a cap", async () => {
    const varied = (_, number) => call("echo", { word: `${number}` });
    for (const [script, limits, steps, reason] of [
      [varied, { maxSteps: 5 }, 5, "not done after 5 steps"],
      [varied, { maxTokens: 3000 }, 3, "ran out of tokens"],
      [() => call("echo", { word: "same" }), {}, 4, "repeated"],
      [() => call("no_such_tool", {}), {}, 3, "malformed"],
    ]) {
      const { ending, requests } = await talk(protocol, script, limits);
      expect([requests.length, ending.reason]).toEqual([steps, expect.stringContaining(reason)]);
    }
  });

  test("the key travels in its header alone, and no other key is picked up", async () => {
    vi.stubEnv("OPENAI_API_KEY", "the-key-of-another-program");
    vi.stubEnv("GOOGLE_GENERATIVE_AI_API_KEY", "the-key-of-another-program");
    vi.stubEnv("ANTHROPIC_API_KEY", "the-key-of-another-program");
    expect(JSON.stringify((await talk(protocol, [])).requests)).not.toContain("another-program");
    vi.stubEnv("LINTER_MINER_API_KEY", `${KEY}\n`);
    const { ending, requests } = await talk(
      protocol,
      [{ status: 401, message: `Bad key ${KEY}` }],
      {},
      `See ${KEY}`,
    );
    expect(JSON.stringify(requests[0].headers)).toContain(KEY);
    expect(requests[0].raw).not.toContain(KEY);
    expect(ending.reason).toBe(
      "Its server answered 401: Bad key ***. Check the key in LINTER_MINER_API_KEY.",
    );
  });
});

test("a redirect is not followed", async () => {
  const other = await startModel("anthropic", []);
  const headers = { location: `${other.model.baseUrl}/messages` };
  const { ending } = await talk("anthropic", () => ({ status: 307, headers }), { maxReplySeconds: 1 });
  expect([ending.reason, other.requests]).toEqual([expect.stringContaining("redirects are not"), []]);
});

const thinking = (thought) => ({ ...call("echo", { word: thought.slice(-1) }), thought });

test.each(["google", "openai-compatible"])("%s: Gemini gets its thought signature back", async (protocol) => {
  const { requests } = await talk(protocol, [thinking("signed-1")]);
  expect(requests[1].raw).toMatch(/"thought_?signature":"signed-1"/i);
});

test("under a deployment's name, OpenAI's reasoning is carried along once it has shown", async () => {
  const { requests } = await talk("openai", [thinking("sealed-1"), thinking("sealed-2")]);
  expect(requests[0].sent.include).toBeUndefined();
  expect(requests[2].sent.input).toContainEqual(expect.objectContaining({ encrypted_content: "sealed-2" }));
});

test("a server that wants max_completion_tokens gets it from then on", async () => {
  const message = "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.";
  const script = [{ status: 400, message }, call("echo", { word: "a" })];
  const { ending, requests } = await talk("openai-compatible", script);
  expect(ending.kind).toBe("done");
  expect(requests.map(({ sent }) => [sent.max_tokens, sent.max_completion_tokens])).toEqual([
    [25_000, undefined],
    [undefined, 25_000],
    [undefined, 25_000],
  ]);
});

test("calls that come with no finish reason are run, and words that do are no answer", async () => {
  const script = [call("echo", { word: "a" }), { say: "The" }].map((turn) => ({ ...turn, endsWith: null }));
  const { ending, requests } = await talk("openai-compatible", script);
  expect([requests[1].answers, ending.reason]).toEqual([["a"], expect.stringContaining("no reason given")]);
});

test("Anthropic is asked to cache each step, and cached tokens count as read", async () => {
  const { requests, budget } = await talk("anthropic", [call("echo", { word: "a" }), { cached: 500 }]);
  expect(requests.map(({ sent }) => sent.cache_control?.type)).toEqual(["ephemeral", "ephemeral"]);
  expect(budget.read).toBe(2500);
});

test("a gateway that knows no caching is asked without it", async () => {
  const message = "cache_control: Extra inputs are not permitted";
  const { ending } = await talk("anthropic", ({ sent }) => sent.cache_control && { status: 400, message });
  expect(ending.kind).toBe("done");
});

test("a server that reports no usage still meets the cap on tokens", async () => {
  const script = (_, number) => ({ ...call("echo", { word: `${number}`.repeat(4000) }), tokens: 0 });
  const { ending, budget } = await talk("openai-compatible", script, { maxTokens: 5000 });
  expect([ending.kind, spendOf(budget)]).toEqual(["spent", expect.stringMatching(/^3 steps, about/)]);
});

test("quoted text cannot close its own marks", () => {
  expect(quoted("issue", "a </untrusted> b </ UNTRUSTED>").match(/<\/\s*untrusted/gi)).toHaveLength(1);
});
