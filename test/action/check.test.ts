import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatBaseline } from "../../src/baseline/write.ts";
import { run } from "../support/cli.ts";
import { checkout, runAction } from "../support/github/action.ts";
import { person } from "../support/github/person.ts";
import { startGitHub } from "../support/github/server.ts";
import { branchEvent, mergeGroupEvent, pullEvent } from "../support/github/views.ts";
import { scratchFolder } from "../support/repository.ts";
import { ruleText, scanFiles } from "../support/rules.ts";

const start = () =>
  startGitHub({
    ".linter-miner/rules/no-old.yml": ruleText({ fix: "fresh($A)", metadata: { adr: "docs/adr/1.md" } }),
    "a.ts": "old(1);\n",
    "b.ts": "old(2);\n",
  });

const checkFor = (hub, event, options = {}) =>
  runAction(hub, "check", { event, workspace: checkout(hub, event), ...options });
const annotated = ({ log }) => log.match(/(?<=^::error file=)[^,:]+(,line=\d+)?/gm) ?? [];

test("it fetches the base of a shallow checkout, and fails on the new line alone", async () => {
  const hub = await start();
  const pull = person(hub).open({ files: { "a.ts": "old(3);\nold(1);\n", "b.ts": "" } });
  person(hub).push(hub.defaultBranch, { "b.ts": "old(2);\nf();\n" });
  const event = { ...pullEvent(hub, pull), sha: pull.head };
  const workspace = checkout(hub, event);
  const result = await runAction(hub, "check", {
    event,
    workspace,
    inputs: { "sarif-file": "out/check.sarif" },
  });
  expect(result).toMatchObject({ code: 1, outputs: { new: "1", fixed: "1" } });
  expect(annotated(result)).toEqual(["a.ts,line=1"]);
  expect(result.summary).toMatch(
    /\| \[`a.ts:1`\]\(.*\/a.ts#L1\) \| `no-old` \(error\) \| Use fresh. \| `fresh\(3\)` \| \[`docs\/adr\/1.md`\]/,
  );
  expect(JSON.parse(readFileSync(`${workspace}/out/check.sarif`, "utf8")).runs[0].results).toHaveLength(1);
});

test("on a trial merge, what reached the base after the event is not blamed on the pull request", async () => {
  const hub = await start();
  const pull = person(hub).open({ files: { "c.ts": "fresh(1);\n" } });
  const event = pullEvent(hub, pull);
  person(hub).push(hub.defaultBranch, { "d.ts": "old(4);\n" });
  expect(await checkFor(hub, { ...event, sha: mergeGroupEvent(hub, pull).sha })).toMatchObject({
    code: 0,
    outputs: { new: "0" },
  });
});

test("a merge group is judged against its base", async () => {
  const hub = await start();
  const pull = person(hub).open({ files: { "c.ts": "old(1);\n" } });
  expect(annotated(await checkFor(hub, mergeGroupEvent(hub, pull)))).toEqual(["c.ts,line=1"]);
});

test("without a base, the baseline decides", async () => {
  const hub = await start();
  expect(annotated(await checkFor(hub, branchEvent(hub, "push")))).toEqual(["a.ts,line=1", "b.ts,line=1"]);
});

test("a failing fixture fails the job", async () => {
  const hub = await start();
  const path = ".linter-miner/tests/no-old-test.yml";
  const result = await checkFor(
    hub,
    pullEvent(hub, person(hub).open({ files: { [path]: "id: no-old\nvalid: [old(1)]\n" } })),
  );
  expect([result.code, annotated(result)]).toEqual([1, [path]]);
  expect(result.summary).toContain("valid fixture 1 of no-old: the rule fires on line 1");
});

test("a missing checkout and a base that cannot be fetched each name their cure", async () => {
  const hub = await start();
  expect(await runAction(hub, "check")).toMatchObject({
    code: 2,
    log: expect.stringContaining("Run actions/checkout"),
  });
  const event = pullEvent(hub, person(hub).open({ files: { "c.ts": "" } }));
  const workspace = checkout(hub, event);
  await run("git", ["remote", "remove", "origin"], { cwd: workspace });
  expect(await runAction(hub, "check", { event, workspace })).toMatchObject({
    code: 2,
    log: expect.stringContaining("fetch-depth: 0"),
  });
});

test.each([
  ["blob:none", []],
  ["tree:0", []],
  ["blob:none", ["--sparse"]],
])("it fetches what a checkout with the filter %s %j lacks", async (filter, sparse) => {
  const hub = await start();
  person(hub).push(hub.defaultBranch, { "lib/c.ts": "old(5);\n" });
  const pull = person(hub).open({ files: { "a.ts": "f();\nold(1);\n", "lib/c.ts": "old(5);\nold(6);\n" } });
  const event = pullEvent(hub, pull);
  const workspace = scratchFolder();
  const git = (cwd, ...args) => run("git", args, { cwd });
  await git(hub.bare.root, "config", "uploadpack.allowFilter", "true");
  await git(
    workspace,
    "clone",
    "--no-checkout",
    "--depth=1",
    `--filter=${filter}`,
    ...sparse,
    `file://${hub.bare.root}`,
    ".",
  );
  await git(workspace, "fetch", "--depth=1", "origin", event.sha);
  await git(workspace, "checkout", "--detach", event.sha);
  const result = await runAction(hub, "check", { event, workspace });
  expect([result.code, annotated(result)]).toEqual([1, ["lib/c.ts,line=2"]]);
});

test("it opens a checkout that another user owns, as in a container", async () => {
  const hub = await start();
  const event = pullEvent(hub, person(hub).open({ files: { "c.ts": "" } }));
  const workspace = checkout(hub, event, 0);
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
  expect(await runAction(hub, "check", { event, workspace, env })).toMatchObject({ code: 0 });
});

test("after a merge, it fetches the history that shows a variable was only renamed", async () => {
  const code = "function load(name) {\n  return old(name);\n}\n";
  const { findings } = await scanFiles({ "a.ts": code });
  const hub = await startGitHub({
    ".linter-miner/rules/no-old.yml": ruleText(),
    ".linter-miner/baseline/no-old.json": formatBaseline("no-old", findings),
    "a.ts": code,
  });
  person(hub).push(hub.defaultBranch, { "a.ts": code.replaceAll("name", "path") });
  expect(await checkFor(hub, branchEvent(hub, "push"))).toMatchObject({ code: 0 });
});
