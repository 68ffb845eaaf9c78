import { expect, test } from "vitest";
import { fetcher, RIGHT, shopRepository } from "../../support/agent.ts";
import { cliPath, run } from "../../support/cli.ts";
import { addRemarks, READ_REMARKS } from "../../support/github/routes/remarks.ts";
import { startGitHub } from "../../support/github/server.ts";
import { call, startModel } from "../../support/model.ts";
import { makeRepository } from "../../support/repository.ts";

async function mine({ root }, args, env = {}) {
  const { code, stdout, stderr } = await run(process.execPath, [cliPath, "mine", "--json", ...args], {
    cwd: root,
    env,
  });
  expect(code, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

const flagsFor = ({ name, baseUrl }) => ["--model", name, "--base-url", baseUrl];

const NAMES = ["cart", "stock", "price"];
const code = (name, parser) =>
  `import json\nimport fastjson\n\n\ndef read_${name}(text):\n    return ${parser}.loads(text)\n`;

async function withGitHub() {
  const hub = await startGitHub();
  return { post: addRemarks(hub), env: { ...hub.env, GITHUB_TOKEN: hub.token(READ_REMARKS) } };
}

test("a mistake that only reviewers ever saw becomes a rule that links their comments", async () => {
  const { post, env } = await withGitHub();
  const repository = makeRepository({ "README.md": "# Shop\n" });
  const urls = NAMES.map((name, index) => {
    const path = `shop/${name}.py`;
    const pull = post.pull({ merge: repository.commit(`Read ${name}`, { [path]: code(name, "fastjson") }) });
    const body = index ? "Too slow." : "```suggestion\n    return fastjson.loads(text)\n```";
    const created_at = `2024-0${index + 2}-01T00:00:00Z`;
    return post.comment(pull, { path, code: code(name, "json"), body, author: name, created_at }).html_url;
  });
  expect((await mine(repository, [])).proposals).toEqual([]);
  const [proposal] = (await mine(repository, ["--github"], env)).proposals;
  expect(proposal).toMatchObject({ source: "review", rule: expect.stringContaining("fastjson.loads") });
  expect(proposal.evidence.map(({ url }) => url).sort()).toEqual(urls);
});

test("a bug report is named in the ADR of the rule that its fix gave", async () => {
  const { post, env } = await withGitHub();
  const repository = makeRepository(
    Object.fromEntries(NAMES.map((name) => [`shop/${name}.py`, code(name, "json")])),
  );
  const [merge] = NAMES.map((name) =>
    repository.commit("Hurry", { [`shop/${name}.py`]: code(name, "fastjson") }, { author: name }),
  );
  const { number, html_url: url } = post.issue({ title: "The checkout hangs" });
  post.pull({ merge, body: `Fixes #${number}` });
  const [proposal] = (await mine(repository, ["--github", "--source", "history"], env)).proposals;
  expect(proposal.evidence).toContainEqual({ url });
  expect(proposal.adr).toContain(`[The checkout hangs](${url})`);
});

test("the agent turns an issue into a proposal, whose figures are the proof's and whose ADR it rewords", async () => {
  const { post, env } = await withGitHub();
  const { html_url: url } = post.issue({ title: "`requests.get` hangs", state: "open" });
  const alternatives =
    "Leaving it to review let the mistake in before, and a later fix costs more than a check.";
  const { model } = await startModel("anthropic", ({ prompt, tools }) => {
    if (tools.includes("reword_adr")) return call("reword_adr", { alternatives });
    return prompt.includes("hangs") ? call("prove_rule", RIGHT) : undefined;
  });
  const repository = shopRepository();
  const { proposals, stderr } = await mine(
    repository,
    ["--github", "--source", "agent", ...flagsFor(model)],
    env,
  );
  expect(proposals).toMatchObject([
    { source: "agent", hits: [{ path: "report/daily.py", line: 5 }], backtest: { fixed: 3, cameBack: 1 } },
  ]);
  expect(proposals[0].evidence).toContainEqual({ url });
  expect(proposals[0].adr).toContain(alternatives);
  expect(stderr).toContain("tokens read");
});

test("what a person asks for comes first, and may be made from examples", async () => {
  const repository = shopRepository({
    "shop/log.py": "import logging\n\nlogging.warn('a')\nlogging.warning('b')\n",
  });
  const examples = [
    { before: "import logging\nlogging.warn(text)\n", after: "import logging\nlogging.warning(text)\n" },
  ];
  const { model, requests } = await startModel("openai", [
    call("prove_examples", { language: "python", examples }),
  ]);
  const { proposals } = await mine(repository, ["--ask", "Ban logging.warn.", ...flagsFor(model)]);
  expect(requests[0].prompt).toContain("Ban logging.warn.");
  expect(proposals).toMatchObject([{ source: "agent" }, { backtest: { fixed: 3 } }]);
  expect(proposals[0].hits).toEqual([{ path: "shop/log.py", line: 3 }]);
});

test.each([
  ["is down", { status: 503 }],
  ["is slow", { hangs: true }],
  ["talks nonsense", call("prove_rule", { rule: fetcher("nonsense") })],
])("a model that %s costs a warning, and the other proposals stay", async (_, turn) => {
  const repository = shopRepository({ ".linter-miner/config.yml": "agent: { maxReplySeconds: 2 }" });
  const { model } = await startModel("openai-compatible", ({ tools }) =>
    tools.length > 1 || !turn.calls ? turn : undefined,
  );
  const { proposals, partial, stderr } = await mine(repository, flagsFor(model));
  expect(proposals).toMatchObject([{ backtest: { fixed: 3 } }]);
  expect([Boolean(partial), stderr.match(/warning: /g)]).toEqual([false, ["warning: "]]);
});
