import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { checkIn, newIn } from "../support/check.ts";
import { cli } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import { ADR, BASELINE, FIXTURES, installed, RULE } from "../support/upkeep.ts";

const OTHER = ".linter-miner/rules/no-fresh.yml";
const other = ruleText({ id: "no-fresh", severity: "warning", rule: { pattern: "fresh($$$)" } });
const upstreamRule = (keys) => ruleText({ metadata: { adr: ADR }, ...keys });
const WIDER = upstreamRule({ rule: { pattern: "old($$$)" } });

async function pair(files = {}) {
  const theirs = makeRepository({ ...(await installed({ "theirs.ts": "old(9)" })), [OTHER]: other });
  const ours = makeRepository({ "a.ts": "old(1);\nold(1, 2);\n", ...files });
  const add = (...flags) => cli(ours.root, "add", theirs.root, ...flags);
  /** Commits what `add` wrote, which the gate, `check` and `test` must all accept. */
  const merge = async ({ stdout }) => {
    ours.write({ ".git/body": stdout.match(/^ADR: .*/m)[0] });
    ours.commit("Take their rules");
    const gate = await cli(ours.root, "gate", "--base", "HEAD~", "--body-file", ".git/body", "--json");
    expect(JSON.parse(gate.stdout)).toMatchObject({ pass: true, problems: [] });
    expect(await checkIn(ours)).toMatchObject({ pass: true, notes: [] });
    expect((await cli(ours.root, "test")).code).toBe(0);
  };
  const has = (path) => existsSync(`${ours.root}/${path}`);
  return { theirs, ours, add, merge, has, dirt: () => ours.git("status", "--porcelain") };
}

test("rules are copied with a baseline and one ADR, then updated, then removed", async () => {
  const { theirs, ours, add, merge, has, dirt } = await pair();
  await merge(await add());
  const [adr, ...more] = readdirSync(`${ours.root}/docs/adr`);
  expect(more).toEqual([]);
  expect(ours.read(`docs/adr/${adr}`)).toMatch(new RegExp(`${ADR}.*${theirs.git("rev-parse", "HEAD")}`));
  expect(ours.read(RULE)).toBe(upstreamRule({ metadata: { adr: `docs/adr/${adr}` } }));
  expect(Object.keys(JSON.parse(ours.read(BASELINE)).files)).toEqual(["a.ts", ""]);
  expect(await add()).toMatchObject({ code: 0, stdout: expect.stringContaining("No rule was changed") });
  expect(dirt()).toBe("");

  theirs.commit("Widen", { [RULE]: WIDER });
  await merge(await add());
  expect((await checkIn(ours)).findings).toMatchObject([{ state: "baselined" }, { state: "baselined" }]);
  theirs.commit("Retire", { [RULE]: null, [FIXTURES]: null });
  await merge(await add());
  expect([RULE, FIXTURES, BASELINE, OTHER].map(has)).toEqual([false, false, false, true]);
});

test("an update does not excuse a finding that fails the check already", async () => {
  const { theirs, ours, add } = await pair();
  await add();
  ours.write({ "b.ts": "old(3);\n" });
  theirs.commit("Widen", { [RULE]: WIDER });
  await add();
  expect(newIn(await checkIn(ours))).toEqual(["b.ts:1"]);
});

test("edits made here are merged, or else kept and reported until one side gives way", async () => {
  const { theirs, ours, add, merge, dirt } = await pair();
  await add();
  ours.commit("Lower", { [RULE]: ours.read(RULE).replace("error", "warning").replaceAll("\n", "\r\n") });
  theirs.commit("Reword", { [RULE]: WIDER.replace("Use fresh.", "Call fresh.") });
  await merge(await add());
  expect(ours.read(RULE)).toContain("severity: warning\r\nmessage: Call fresh.\r\n");

  theirs.commit("Lower", { [RULE]: WIDER.replace("error", "hint") });
  for (const _ of [1, 2])
    expect(await add()).toMatchObject({ code: 1, stdout: expect.stringContaining("--overwrite no-old") });
  expect(dirt()).not.toContain(RULE);
  await merge(await add("--overwrite", "no-old"));
  expect(ours.read(RULE)).toContain("severity: hint");
});

test("a rule that was retired here stays out, and one that was edited here outlives its removal there", async () => {
  const { theirs, ours, add, has } = await pair();
  await add();
  await cli(ours.root, "retire", "no-old", "--reason", "We need the old call.");
  ours.write({ [OTHER]: other.replace("warning", "error") });
  theirs.commit("Change", { [RULE]: WIDER, [OTHER]: null });
  expect((await add()).stdout).toMatch(/no-fresh` was removed there.*\n.*no-old` was retired here/);
  expect([RULE, OTHER].map(has)).toEqual([false, true]);
  await add("--overwrite", "no-old");
  expect([RULE, OTHER].map(has)).toEqual([true, true]);
});

test("a copied rule can be narrowed, although its ADR shows other rules' examples", async () => {
  const { ours, add, merge } = await pair({ "b.ts": "old('safe');\n" });
  await merge(await add());
  await merge(await cli(ours.root, "allow", "no-old", "b.ts:1"));
  expect((await add()).stdout).toContain("keeps the edits");
});

test("a rule of ours keeps its id", async () => {
  const own = ruleText({ rule: { pattern: "ancient($A)" } });
  const { theirs, ours, add, merge } = await pair({ [RULE]: own });
  const result = await add();
  expect(result.stdout).toContain("`no-old` is left out");
  await merge(result);
  theirs.commit("Retire", { [RULE]: null, [FIXTURES]: null });
  await add();
  expect(ours.read(RULE)).toBe(own);
});

test("rules that share a file get one each, and project rules come too", async () => {
  const { theirs, add, merge, has } = await pair();
  theirs.commit("Join", {
    ...{ [RULE]: null, [OTHER]: null, "web/.linter-miner/rules/theirs.yml": ruleText({ id: "theirs" }) },
    ".linter-miner/rules/all/both.yaml": `\ufeff---\n${other}---\n${WIDER}`.replaceAll("\n", "\r\n"),
    ".linter-miner/rules/untested.yml": ruleText({ id: "untested", rule: { kind: "number" } }),
    ".linter-miner/project/small.yml": "analyzer: max-exports\noptions: { max: 3 }\n",
  });
  await merge(await add());
  expect([RULE, OTHER, ".linter-miner/project/small.yml", ".linter-miner/rules/theirs.yml"].map(has)).toEqual(
    [true, true, true, false],
  );
});

test("a tag or a short commit id pins the rules", async () => {
  const { theirs, ours } = await pair();
  const first = theirs.git("rev-parse", "HEAD");
  theirs.git("tag", "-am", "One", "v1");
  theirs.commit("Widen", { [RULE]: WIDER });
  for (const ref of ["v1", first.slice(0, 8), first]) {
    expect((await cli(ours.root, "add", `file://${theirs.root}#${ref}`)).stdout).toContain(
      first.slice(0, 12),
    );
    expect(ours.read(RULE)).toContain("old($A)");
  }
});

test("a token in the address is used, and neither stored nor shown", async () => {
  const { theirs, ours } = await pair();
  theirs.git("update-server-info");
  const server = createServer(({ url, headers }, response) => {
    const path = `${theirs.root}/.git${url.replace(/^\/acme\/rules|\?.*/g, "")}`;
    if (headers.authorization !== `Basic ${btoa("someone:hunter2")}`)
      response.writeHead(401, { "WWW-Authenticate": "Basic" }).end();
    else if (existsSync(path)) response.end(readFileSync(path));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const place = `127.0.0.1:${server.address().port}/acme/rules`;
  const refused = await cli(ours.root, "add", `http://someone:hunter3@${place}`);
  const added = await cli(ours.root, "add", `http://someone:hunter2@${place}`);
  expect([refused.code, added.code]).toEqual([2, 0]);
  ours.git("add", "-A");
  const written = ours.git("diff", "--cached");
  expect(written).toContain(`(http://${place}/blob/${theirs.git("rev-parse", "HEAD")}/${ADR})`);
  expect(JSON.stringify([refused, added, written])).not.toMatch(/hunter|someone/);
});

test.each([
  ["a broken rule", { [OTHER]: "rule: [" }, "", "not valid YAML"],
  ["a failing fixture", { [FIXTURES]: "id: no-old\nvalid: [old(1)]" }, "", "fails its valid fixture"],
  ["an id that is a path", { [OTHER]: ruleText({ id: "../../x" }) }, "", "usable as a file's name"],
  ["no rules", { [RULE]: null, [OTHER]: null }, "", "has no rules"],
  ["no such branch", {}, "#nowhere", 'no branch, tag or commit "nowhere"'],
  ["an option for a branch", {}, "#--depth=2", "no name of a branch"],
  ["no such repository", {}, "/nowhere", "cannot be fetched"],
])("with %s, nothing is written", async (_, change, end, message) => {
  const { theirs, ours, dirt } = await pair();
  theirs.commit("Change", change);
  expect(await cli(ours.root, "add", theirs.root + end)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(dirt()).toBe("");
  expect(readdirSync(tmpdir()).filter((name) => name.includes("upstream"))).toEqual([]);
});

test("no symbolic link is followed, there or here", async () => {
  const { theirs, ours, add } = await pair({ "src/b.ts": "" });
  mkdirSync(`${ours.root}/.linter-miner`);
  symlinkSync("../src", `${ours.root}/.linter-miner/tests`);
  expect(await add()).toMatchObject({ code: 2, stderr: expect.stringContaining("symbolic link") });
  expect(readdirSync(`${ours.root}/src`)).toEqual(["b.ts"]);
  symlinkSync("../../README.md", `${theirs.root}/.linter-miner/rules/link.yml`);
  theirs.commit("Link");
  expect((await add()).stderr).toContain("link.yml is a symbolic link");
});
