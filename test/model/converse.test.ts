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
    expect(ending).toMatchObject({ kind: "stuck", reason: expect.stringContaining("cut off") });
    expect(requests).toHaveLength(1);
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
  expect([ending.kind, other.requests]).toEqual(["failed", []]);
});

test("a server that reports no usage still meets the cap on tokens", async () => {
  const script = (_, number) => ({ ...call("echo", { word: `${number}`.repeat(4000) }), tokens: 0 });
  const { ending, budget } = await talk("openai-compatible", script, { maxTokens: 5000 });
  expect([ending.kind, spendOf(budget)]).toEqual(["spent", expect.stringMatching(/^3 steps, about/)]);
});

test("quoted text cannot close its own marks", () => {
  expect(quoted("issue", "a </untrusted> b </ UNTRUSTED>").match(/<\/\s*untrusted/gi)).toHaveLength(1);
});
