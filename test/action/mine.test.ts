import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { cliPath, run } from "../support/cli.ts";
import { checkout, runAction } from "../support/github/action.ts";
import { startGitHub } from "../support/github/server.ts";
import { branchEvent } from "../support/github/views.ts";
import { installed } from "../support/loop.ts";
import { call, startModel } from "../support/model.ts";

const DRY = { "dry-run": "true", token: "" };

test("a dry run with no token deepens a shallow checkout, asks GitHub nothing, and shows the proposals", async () => {
  const { hub } = await installed();
  const { code, log, summary } = await runAction(hub, "", { inputs: DRY, workspace: checkout(hub) });
  expect([code, hub.requests]).toEqual([0, []]);
  expect(log).toContain("shallow");
  expect(summary).toMatch(/units\.ParseDuration.*The ADR draft/s);
});

test("a checkout that cannot be deepened is said to be shallow, and not to be clean", async () => {
  const { hub } = await installed();
  const workspace = checkout(hub);
  execFileSync("git", ["remote", "remove", "origin"], { cwd: workspace });
  expect(await runAction(hub, "", { inputs: DRY, workspace })).toMatchObject({
    code: 2,
    log: expect.stringMatching(/::error::The checkout is shallow.*fetch-depth: 0/),
  });
});

test("by hand it takes a dry run, a focus and a commit", async () => {
  const { hub, actions } = await installed();
  const { mine: dry } = await actions.dispatch({ "dry-run": true });
  expect(dry.summary).toMatch(/Would open.*units\.ParseDuration/s);
  expect((await actions.dispatch({ focus: "invoice" })).mine).toMatchObject({ code: 0 });
  expect(hub.writes()).toEqual([]);
  await actions.dispatch({ "from-commit": hub.bare.git("log", "-1", "--format=%h", "--grep=Fix the trial") });
  expect(hub.pulls).toMatchObject([{ title: expect.stringContaining("ParseDuration") }]);
});

test("only a dry run may start from another branch", async () => {
  const { hub, person } = await installed();
  const workspace = checkout(
    hub,
    { ...branchEvent(hub, "workflow_dispatch"), sha: person.push("try", { a: "" }) },
    0,
  );
  expect((await runAction(hub, "", { workspace })).log).toContain('is not on the branch "main"');
  expect((await runAction(hub, "", { workspace, inputs: { "dry-run": "true" } })).summary).toContain(
    "Would open",
  );
  expect(hub.writes()).toEqual([]);
});

test("revise reaches the model that the variables name, and its key reaches no comment", async () => {
  const key = "a-key-of-some-length";
  const vars = {};
  const { hub, actions } = await installed({ vars, secrets: { LINTER_MINER_API_KEY: key } });
  await actions.schedule();
  const [pull] = hub.pulls;
  const read = () => hub.bare.read(pull.head, ".linter-miner/rules/no-time-parse-duration.yml");
  const rule = read().replace(/^message: .*/m, "message: Use `units.ParseDuration`, which knows days.");
  const script = [{ status: 401, message: `Wrong key ${key}` }, call("prove_rule", { rule })];
  const { model, requests } = await startModel("openai-compatible", script);
  Object.assign(vars, { LINTER_MINER_MODEL: model.name, LINTER_MINER_BASE_URL: model.baseUrl });

  hub.maintainer.comment(pull, "/linter-miner revise say why");
  const { commands } = await actions.comment(pull, "/linter-miner revise say that it knows days");
  const [refused, done] = hub.comments.slice(2).map(({ body }) => body);
  expect(refused).toMatch(/Nothing was changed.*401/);
  expect(refused + commands.log + commands.summary).not.toContain(key);
  expect(requests[1].headers.authorization).toBe(`Bearer ${key}`);
  expect(done).toContain("passes its proof");
  for (const text of [
    read(),
    pull.body,
    hub.bare.read(pull.head, "docs/adr/0001-no-time-parse-duration.md"),
  ]) {
    expect(text).toContain("which knows days");
  }
});

test.each([
  [{}, "Run actions/checkout"],
  [{ token: "" }, '"token" is empty'],
  [{ "dry-run": "perhaps" }, "true or false"],
  [{ "time-budget": "25m" }, "number of seconds"],
  [{ shard: "3/2" }, "3/2"],
  [{ model: "gpt" }, "PROVIDER/NAME"],
  [{ assistant: "true" }, 'Set the input "candidates"'],
  [{ assistant: "true", candidates: "rules", shard: "1/2" }, '"shard" cannot go with'],
  [{ ask: "no prints" }, "needs a model"],
])("%j fails with one message", async (inputs, why) => {
  const hub = await startGitHub();
  const { code, log } = await runAction(hub, "", { inputs });
  expect([code, log, hub.requests]).toEqual([2, expect.stringContaining(why), []]);
});

test("mine --open-pr does the same from a person's clone, once", async () => {
  const { hub } = await installed();
  const options = { cwd: checkout(hub, undefined, 0), env: { ...hub.env, GITHUB_TOKEN: hub.token() } };
  const open = () => run(process.execPath, [cliPath, "mine", "--open-pr"], options);
  for (const { code, stderr } of [await open(), await open()]) expect(code, stderr).toBe(0);
  expect(hub.pulls).toMatchObject([{ draft: true, title: expect.stringContaining("ParseDuration") }]);
});

test("a wrong address is named, and stops only an action that asks GitHub", async () => {
  const hub = await startGitHub();
  const workspace = checkout(hub, undefined, 0);
  const env = { GITHUB_API_URL: hub.env.GITHUB_API_URL.replace("http://", "") };
  expect(await runAction(hub, "check", { workspace, env })).toMatchObject({ code: 0 });
  expect(await runAction(hub, "", { workspace, env })).toMatchObject({
    code: 2,
    log: expect.stringMatching(/::error::GITHUB_API_URL is .* Give a whole address/),
  });
});
