import { expect, test } from "vitest";
import { Failure } from "../../src/failure.ts";
import { silentLog } from "../../src/log.ts";
import { checkout } from "../support/github/action.ts";
import { startGitHub } from "../support/github/server.ts";
import { branchEvent } from "../support/github/views.ts";
import { botRun } from "../support/proposal.ts";

const start = (config = "") => startGitHub({ "src/a.js": "legacy()\n", ".linter-miner/config.yml": config });
const idsOf = (hub) => hub.pulls.map(({ branch }) => branch.replace(/^linter-miner\/|-\w{8}$/g, ""));

test("a run opens one draft with the four files, labels and an unticked box", async () => {
  const hub = await start();
  const { opened } = await botRun(hub);
  const [pull] = hub.pulls;
  expect(opened.map(({ number }) => number)).toEqual([1]);
  expect(pull).toMatchObject({
    title: "[linter-miner] Use `modern` instead of `legacy`",
    branch: expect.stringMatching(/^linter-miner\/no-legacy-[0-9a-f]{8}$/),
    draft: true,
    labels: ["linter-miner", "automation"],
  });
  expect(pull.body).toMatch(/^- \[ \] ADR: docs\/adr\/0001-no-legacy\.md$/m);
  expect(hub.bare.changes("main", pull.head).map(({ filename }) => filename)).toEqual([
    ".linter-miner/baseline/no-legacy.json",
    ".linter-miner/rules/no-legacy.yml",
    ".linter-miner/tests/no-legacy-test.yml",
    "docs/adr/0001-no-legacy.md",
  ]);
});

test("while it is pending, a run mines nothing and writes nothing, though the base has moved", async () => {
  const hub = await start();
  await botRun(hub);
  hub.maintainer.push("main", { "src/b.js": "modern()\n" });
  hub.requests.length = 0;
  const { mined, text } = await botRun(hub);
  expect(hub.writes()).toEqual([]);
  expect(mined).toBeUndefined();
  expect(text).toContain("`no-legacy` is pending");
});

test("the config sets the limit, the labels and whether it is a draft", async () => {
  const hub = await start("bot: { maxPending: 2, labels: [lint], draft: false }");
  await botRun(hub, { names: ["legacy"] });
  await botRun(hub, { names: ["legacy", "older", "oldest"] });
  expect(idsOf(hub)).toEqual(["no-legacy", "no-older"]);
  expect(hub.pulls[1]).toMatchObject({
    draft: false,
    labels: ["lint"],
    body: expect.stringContaining("adr/0002-"),
  });
});

test.each([
  ["as it is", (body) => body],
  ["saved from the browser", (body) => body.replaceAll("\n", "\r\n")],
  ["emptied", () => null],
  ["with a damaged marker", (body) => body.replace(/v1 \S{9}/, "v1 ")],
  ["with a marker of a later version", (body) => body.replace(/v1 \S+/, "v2 other")],
])("a refused rule is not proposed again under another id, with its body %s", async (_, edit) => {
  const hub = await start();
  await botRun(hub);
  const [pull] = hub.pulls;
  hub.maintainer.edit(pull, edit(pull.body));
  hub.maintainer.deleteBranch(pull.branch);
  await botRun(hub, { idOf: (name) => `avoid-${name}` });
  expect(idsOf(hub)).toEqual(["no-legacy", "avoid-older"]);
});

test("another rule with a refused id gives way to the next", async () => {
  const hub = await start();
  await botRun(hub);
  hub.maintainer.close(hub.pulls[0]);
  await botRun(hub, {
    names: ["other", "older"],
    idOf: (name) => (name === "other" ? "no-legacy" : `no-${name}`),
  });
  expect(idsOf(hub)).toEqual(["no-legacy", "no-older"]);
});

test("a marker on a fork's branch, or on any other of this repository, counts for nothing", async () => {
  const elsewhere = await start();
  await botRun(elsewhere);
  const { body, branch } = elsewhere.pulls[0];
  const hub = await start();
  hub.maintainer.close(hub.maintainer.open({ files: { a: "" }, body, branch, fork: true }));
  hub.maintainer.open({ files: { a: "" }, body, branch, fork: true });
  hub.maintainer.close(hub.maintainer.open({ files: { a: "" }, body, branch: "copy" }));
  expect((await botRun(hub)).opened).toMatchObject([{ branch }]);
});

test("a refusal is still found under a thousand later pull requests, in few requests", async () => {
  const hub = await start();
  await botRun(hub);
  hub.maintainer.close(hub.pulls[0]);
  const later = { ...hub.pulls[0], branch: "other", body: "" };
  for (let count = 0; count < 1000; count++) hub.pulls.push({ ...later, number: hub.nextNumber() });
  hub.settings.searchTimesOut = true;
  await expect(botRun(hub)).rejects.toThrow("it is not known what was refused");
  hub.settings.searchTimesOut = false;
  hub.requests.length = 0;
  await botRun(hub);
  expect(idsOf(hub).at(-1)).toBe("no-older");
  expect(hub.requests.length).toBeLessThan(20);
});

test("a checkout from just before the merge does not propose the rule again", async () => {
  const hub = await start();
  await botRun(hub);
  const workspace = checkout(hub, undefined, 0);
  hub.maintainer.markReady(hub.pulls[0]);
  hub.maintainer.merge(hub.pulls[0]);
  await botRun(hub, { workspace, names: ["legacy"] });
  expect(hub.pulls).toHaveLength(1);
});

test("a rule that reaches the base during the run is not proposed", async () => {
  const hub = await start();
  const meanwhile = () =>
    hub.maintainer.push("main", { ".linter-miner/rules/no-legacy.yml": "id: no-legacy" });
  hub.inject({ operation: "pulls/list", meanwhile });
  expect((await botRun(hub)).text).toContain("changed during this run");
  expect(hub.writes()).toEqual([]);
});

test("a dry run, a partial run and an empty one write nothing, and say why", async () => {
  const hub = await start();
  expect((await botRun(hub, { dryRun: true })).text).toContain("Would open the proposal `no-legacy`");
  expect((await botRun(hub, { partial: true })).text).toContain("cut short");
  expect((await botRun(hub, { names: [] })).text).toBe("Found 0.");
  expect(hub.writes()).toEqual([]);
});

test("the upkeep goes first, and its failure does not stop a proposal", async () => {
  const hub = await startGitHub();
  const upkeep = async () => {
    throw new Failure(`${hub.pulls.length} are open.`);
  };
  const { text, opened } = await botRun(hub, { upkeep });
  expect([text, opened.length]).toEqual([expect.stringContaining("not finished. 0 are open."), 1]);
});

test("a commit that is not on the default branch is refused", async () => {
  const hub = await start();
  const sha = hub.maintainer.push("feature", { b: "" });
  const workspace = checkout(hub, { ...branchEvent(hub, "workflow_dispatch"), sha }, 0);
  await expect(botRun(hub, { workspace })).rejects.toThrow('is not on the branch "main"');
});

test("where Actions may not open pull requests, the setting is named and the branch is used later", async () => {
  const hub = await start();
  hub.settings.actionsMayOpenPulls = false;
  const { message } = await botRun(hub).catch((error) => error);
  const [branch] = hub.bare.branches();
  expect(message).toContain("Allow GitHub Actions to create and approve pull requests");
  expect(message).toContain(`${hub.url}/acme/shop/tree/${branch}`);

  hub.settings.actionsMayOpenPulls = true;
  hub.maintainer.push("main", { "src/b.js": "legacy()\n" });
  await botRun(hub, { names: ["older", "legacy"] });
  expect(hub.bare.branches()).toEqual([branch, "main"]);
  expect(hub.pulls).toMatchObject([{ branch, title: "[linter-miner] Use `modern` instead of `legacy`" }]);
  expect(hub.bare.read(branch, ".linter-miner/baseline/no-legacy.json")).toContain("src/b.js");
});

test("a person's branch with a proposal's name gets no pull request", async () => {
  const hub = await start();
  hub.maintainer.push("linter-miner/mine-12345678", { a: "" });
  await botRun(hub);
  expect(idsOf(hub)).toEqual(["no-legacy"]);
});

test("a plan without drafts gets an ordinary pull request", async () => {
  const hub = await start();
  hub.settings.drafts = false;
  await botRun(hub);
  expect(hub.pulls).toMatchObject([{ draft: false }]);
});

test("labelling is tried again, a refusal only warns, and a label that was taken off stays off", async () => {
  const hub = await start();
  const warnings = [];
  hub.inject({ operation: "issues/add-labels", status: 403, message: "No" });
  await botRun(hub, { log: { ...silentLog, warn: (message) => warnings.push(message) } });
  expect(warnings).toEqual([
    expect.stringMatching(/The labels were not added.*Create it once.*issues: write/),
  ]);
  hub.inject({ operation: "issues/add-labels", status: 403, message: "No" });
  expect((await botRun(hub)).text).not.toContain("Refreshed");

  hub.inject({
    operation: "issues/add-labels",
    status: 422,
    message: "Could not resolve to a node",
    times: 2,
  });
  await botRun(hub);
  hub.maintainer.unlabel(hub.pulls[0], "automation");
  await botRun(hub);
  expect(hub.pulls[0].labels).toEqual(["linter-miner"]);
});

test("a branch that stands in the way of the bot's is named", async () => {
  const hub = await start();
  hub.maintainer.push("linter-miner", { a: "" });
  await expect(botRun(hub)).rejects.toThrow(/The branch "linter-miner" keeps git.*Delete or rename it/);
});

test("a proposal that is not recommended is opened only when it is picked", async () => {
  const hub = await start();
  expect((await botRun(hub, { names: ["weak"] })).text).toContain("none is opened");
  expect(hub.writes()).toEqual([]);
  await botRun(hub, { names: ["weak"], pick: "no-weak" });
  expect(idsOf(hub)).toEqual(["no-weak"]);
});

test("a dry run shows the very body that a run writes", async () => {
  const hub = await start("bot: { maxPending: 2 }");
  const { notes } = await botRun(hub, { dryRun: true, shown: 10, names: ["legacy", "older", "oldest"] });
  await botRun(hub, { names: ["legacy", "older", "oldest"] });
  expect(notes.flatMap(({ body }) => body ?? [])).toEqual(hub.pulls.map(({ body }) => body));
  expect(hub.pulls).toHaveLength(2);
});
