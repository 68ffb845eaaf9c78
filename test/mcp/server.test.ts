import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { fetcher, RIGHT, shopRepository, TOO_WIDE } from "../support/agent.ts";
import { cli, cliPath } from "../support/cli.ts";
import { scratchFolder } from "../support/repository.ts";

async function connect({ root }, ...flags) {
  const client = new Client({ name: "test", version: "1" });
  const args = [cliPath, "mcp", "--repo", root, ...flags];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, stderr: "ignore" }));
  onTestFinished(() => client.close());
  const use = async (name, input) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return { text: content[0].text, isError };
  };
  return { client, use };
}

test("an assistant repairs a rule, and the files that it gets pass the tests, the check and the gate", async () => {
  const repository = shopRepository();
  const { client, use } = await connect(repository);
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name).join(" ")).toBe(
    "next_task list_fixes list_proposals list_files search_code read_file show_syntax_tree search_history search_commits show_commit try_rule prove_rule prove_examples",
  );
  expect(client.getInstructions()).toContain("prove_rule");
  expect((await use("prove_rule", TOO_WIDE)).text).toMatch(/^Refused.*timeout=5/s);

  const { text } = await use("prove_rule", RIGHT);
  expect(text).toMatch(/^Accepted.*1 hit .*fixed 3/s);
  expect(repository.git("status", "--porcelain")).toBe("");
  const blocks = [...text.matchAll(/^(\S+\.\w+)\n(`{3,})\n(.*?\n)\2$/gms)];
  const files = Object.fromEntries(blocks.map(([, path, , content]) => [path, content]));
  expect(blocks).toHaveLength(4);
  repository.commit("Adopt the rule", files);
  repository.write({ "body.txt": `ADR: ${blocks.at(-1)[1]}` });
  for (const args of [["test"], ["check"], ["gate", "--base", "HEAD~", "--body-file", "body.txt"]]) {
    expect(await cli(repository.root, ...args)).toMatchObject({ code: 0 });
  }
  expect((await use("prove_rule", RIGHT)).text).toMatch(/^Refused.*installed/s);
});

test.each([
  ["prove_rule", RIGHT],
  ["prove_examples", { language: "python", examples: [{ before: RIGHT.invalid[0], after: RIGHT.valid[0] }] }],
])(
  "what %s accepts is kept in a folder, from which mine proposes it with its reason",
  async (tool, input) => {
    const [repository, folder] = [shopRepository(), join(scratchFolder(), "kept")];
    const { use } = await connect(repository, "--candidates", folder);
    await use("prove_rule", { ...TOO_WIDE, rule: TOO_WIDE.rule.replace("get-with", "wide") });
    const why = { quote: "Stop cart from hanging", source: repository.fixes[0] };
    const { text } = await use(tool, { ...input, nature: "bug", why });
    const id = /kept as (\S+)\.yml/.exec(text)?.[1];
    expect(readdirSync(folder).sort(), text).toEqual([`${id}-test.yml`, `${id}.yml`]);
    const { stdout } = await cli(
      repository.root,
      "mine",
      "--json",
      "--source",
      "agent",
      "--candidates",
      folder,
    );
    expect(JSON.parse(stdout).proposals).toMatchObject([
      { id, source: "agent", recommended: true, why: { text: why.quote, source: why.source } },
    ]);
  },
);

test("the prompt starts the job, and the agenda goes on in the next session", async () => {
  const repository = shopRepository();
  repository.commit("Fix a crash on no total", { "shop/tax.py": fetcher("tax", " or HOME, timeout=5") });
  const { client, use } = await connect(repository);
  const { messages } = await client.getPrompt({ name: "find_rules", arguments: { tasks: "3" } });
  expect(messages[0].content.text).toMatch(/What breaks.*next_task.*for 3 tasks/s);
  expect((await use("next_task", {})).text).toMatch(
    /^Task 1\. Bug fixes.*Fix a crash on no total.*Linters: none/s,
  );
  expect((await use("list_fixes", {})).text).toMatch(/^Bug fixes: 1\.\n\w{10} \S+ Fix a crash on no total/);

  const short = (await use("prove_rule", RIGHT)).text;
  expect(short).toMatch(/^Accepted.*files: true/s);
  expect(short.length).toBeLessThan(800);
  expect((await use("prove_rule", { ...RIGHT, files: true })).text).toContain(".linter-miner/rules/");
  expect((await use("next_task", {})).text).toContain("shop/cart.py");

  const later = await connect(repository);
  const next = async (input = {}) => (await later.use("next_task", input)).text;
  expect(await next()).toMatch(/What breaks.*Task 1.*report\/daily.py/s);
  expect(await next()).toContain("shop/cart.py");
  expect(await next()).toContain("No task is left");
  expect(await next({ restart: true })).toContain("Fix a crash on no total");
});

test("the miner's proposals are listed, and a kept rule can be withdrawn", async () => {
  const folder = scratchFolder();
  const { use } = await connect(shopRepository(), "--candidates", folder);
  const [, id] = /^(?:Recommended|Proposed) (\S+) \(fixed 3, 1 hit\)/m.exec(
    (await use("list_proposals", {})).text,
  );
  expect((await use("list_proposals", { id })).text).toMatch(/report\/daily.py:5.*language: python/s);
  expect(await use("list_proposals", { id: "none" })).toMatchObject({ isError: true });

  await use("prove_rule", RIGHT);
  expect(await use("withdraw_rule", { id: "../get-with-timeout" })).toMatchObject({ isError: true });
  expect(readdirSync(folder)).toHaveLength(2);
  await use("withdraw_rule", { id: "get-with-timeout" });
  expect(readdirSync(folder)).toEqual([]);
});

test("the tools follow HEAD, and outlive bad input", async () => {
  const repository = shopRepository();
  const { use } = await connect(repository);
  expect(await use("prove_rule", {})).toMatchObject({ isError: true });
  expect(await use("try_rule", { rule: "language: python\nrule: { kind: nonsense }" })).toEqual({
    isError: true,
    text: expect.stringContaining("cannot run"),
  });
  expect((await use("try_rule", { rule: RIGHT.rule })).text).toMatch(/^1 hit\./);
  repository.commit("Report weekly", { "report/weekly.py": fetcher("weekly") });
  expect((await use("try_rule", { rule: RIGHT.rule })).text).toContain(
    "report/weekly.py:5\n  def load_weekly(address):\n>     page = requests.get(address)",
  );
});

test("it stops when its input ends, and says so when there is no repository", async () => {
  expect(await cli(shopRepository().root, "mcp")).toMatchObject({ code: 0, stdout: "" });
  expect(await cli(scratchFolder(), "mcp")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not a git repository"),
  });
});
