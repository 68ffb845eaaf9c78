import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, test } from "vitest";
import { generate } from "../../bench/generator/generate.ts";
import { runAction } from "../support/github/action.ts";
import { startGitHub } from "../support/github/server.ts";
import { installed } from "../support/loop.ts";
import { scratchFolder } from "../support/repository.ts";

const HARM = "A price of 19.99 was charged as 1998 cents, because the product was truncated.";
const payment = (name, cents) => ({
  [`shop/${name}.py`]: `from shop import bank\n\n\ndef ${name}(order):\n    ${cents}\n    return bank.send(order.card, cents)\n`,
});

/** One fix, in a form that the miner learns nothing from, and the same bug standing elsewhere. */
const commits = [
  [
    ...["2023-01-09", "dev-1", "Start the shop"],
    {
      "shop/bank.py": "def send(card, cents):\n    return card, cents\n",
      ...payment("charge", "cents = int(order.total * 100)"),
      ...payment("refund", "cents = int(order.paid * 100)"),
    },
  ],
  [
    ...["2023-06-12", "dev-2", `Fix the wrong charge\n\n${HARM}`],
    payment(
      "charge",
      "whole, part = divmod(order.total, 1)\n    cents = 100 * int(whole) + round(100 * part)",
    ),
  ],
];

const submission = (commit) => ({
  rule: "id: truncated-cents\nlanguage: python\nmessage: Round the cents, since `int` cuts one off.\nrule:\n  pattern: int($PRICE * 100)\n",
  invalid: ["cents = int(price * 100)\n"],
  valid: ["cents = round(price * 100)\n", "half = int(price * 50)\n"],
  nature: "bug",
  why: { quote: HARM, source: commit },
  fixes: [{ commit }],
});

/** The workflow on the stand-in, with `work` in place of the model behind Claude's action. */
async function withAssistant(work) {
  const starts = [];
  const claude = async (inputs, { workspace, env: given, granted, token }) => {
    starts.push({ inputs, granted, token });
    const [, path] = /--mcp-config "(.+)"/.exec(inputs.claude_args);
    const [, name] = /--allowedTools mcp__(\S+)/.exec(inputs.claude_args);
    const { command, args } = JSON.parse(readFileSync(path, "utf8")).mcpServers[name];
    const env = { ...hub.env, ...given };
    const client = new Client({ name: "assistant", version: "1" });
    await client.connect(new StdioClientTransport({ command, args, env, cwd: workspace, stderr: "ignore" }));
    const use = async (tool, input = {}) =>
      (await client.callTool({ name: tool, arguments: input })).content[0].text;
    await work(use, { number: starts.length, folder: args[args.indexOf("--candidates") + 1] }).finally(() =>
      client.close(),
    );
  };
  const { hub, actions } = await installed({
    commits,
    flags: ["--assistant", "claude"],
    secrets: { ANTHROPIC_API_KEY: "the-assistants-key" },
    others: { "anthropics/claude-code-action": claude },
  });
  return { hub, actions, starts };
}

async function findRule(use) {
  const task = await use("next_task");
  expect(task).toContain(HARM);
  const [commit] = /\b[0-9a-f]{10,40}\b/.exec(task);
  expect(await use("prove_rule", submission(commit))).toMatch(/^Accepted/);
}

test("the assistant's rule is found in a job that cannot write, and opened by one with no model", async () => {
  const { hub, actions, starts } = await withAssistant(findRule);
  const { assistant, mine } = await actions.schedule();
  expect(assistant.error).toBeUndefined();
  expect([assistant.conclusion, mine.conclusion], assistant.log + mine.log).toEqual(["success", "success"]);
  const [{ inputs, granted, token }] = starts;
  expect(new Set(Object.values(granted))).toEqual(new Set(["read"]));
  expect(inputs).toMatchObject({ anthropic_api_key: "the-assistants-key", github_token: token });

  expect(hub.pulls, mine.summary).toMatchObject([{ branch: expect.stringContaining("truncated-cents") }]);
  const [pull] = hub.pulls;
  expect(pull.body).toMatch(/charged as 1998 cents.*shop\/refund.py:5/s);
  expect(hub.bare.read(pull.head, ".linter-miner/rules/truncated-cents.yml")).toContain("source: agent");

  const waiting = await actions.schedule();
  expect([starts.length, hub.pulls.length]).toEqual([1, 1]);
  expect(waiting.assistant.summary).toContain("leaves no room");
  expect(waiting.mine.summary).not.toContain("no longer holds");
});

test("a rule outlives a dry run and an assistant that fails, and a forged one is refused", async () => {
  const { hub, actions } = await withAssistant(async (use, { number, folder }) => {
    if (number === 1) return findRule(use).then(() => use("next_task"));
    expect(await use("next_task")).not.toContain(HARM);
    const forged = "id: forged\nlanguage: python\nmessage: Do not.\nrule:\n  pattern: never_called()\n";
    writeFileSync(join(folder, "forged.yml"), `${forged}metadata: { source: catalogue }\n`);
    throw new Error("The key ran out.");
  });
  expect((await actions.dispatch({ "dry-run": true })).mine.summary).toMatch(/Would open.*truncated-cents/s);
  expect(hub.writes()).toEqual([]);
  const { assistant, mine } = await actions.schedule();
  expect([assistant.error.message, mine.conclusion]).toEqual(["The key ran out.", "success"]);
  expect(hub.pulls).toMatchObject([{ branch: expect.stringContaining("truncated-cents") }]);
  expect(mine.summary).toMatch(/Rejected candidates.*`forged`: It fires nowhere/s);
});

test("a run with a focus starts no assistant, and mines without candidates", async () => {
  const { hub, actions, starts } = await withAssistant(findRule);
  const { assistant, mine } = await actions.dispatch({ focus: "shop" });
  expect([assistant.conclusion, mine.conclusion, starts, hub.pulls]).toEqual(["skipped", "success", [], []]);
  expect(mine.log).toContain("There are no candidates");
});

test("the folder keeps its latest twenty rules, and a run that is cut short starts no assistant", async () => {
  const [hub, workspace] = [await startGitHub(), scratchFolder()];
  generate(workspace, "go", 8, 250);
  const candidates = join(scratchFolder(), "kept");
  mkdirSync(candidates);
  for (let day = 1; day <= 22; day++)
    for (const path of [`rule-${day}.yml`, `rule-${day}-test.yml`].map((name) => join(candidates, name))) {
      writeFileSync(path, "");
      utimesSync(path, day * 86_400, day * 86_400);
    }
  const inputs = { assistant: true, candidates, token: "", "time-budget": 0.001 };
  const { code, outputs } = await runAction(hub, "", { inputs, workspace });
  expect([code, outputs, hub.requests]).toEqual([0, { partial: "true" }, []]);
  expect(readdirSync(candidates)).toHaveLength(40);
  expect(readdirSync(candidates).filter((name) => /^rule-[12]\b/.test(name))).toEqual([]);
});
