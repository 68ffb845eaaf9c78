import { expect, test } from "vitest";
import { checkout } from "../support/github/action.ts";
import { botRun } from "../support/proposal.ts";
import { makeRepository } from "../support/repository.ts";
import {
  ADR,
  BASELINE,
  baselineFor,
  changesOf,
  gateOn,
  hubOf,
  installed,
  upkeepRun,
} from "../support/upkeep.ts";

const BRANCH = "linter-miner/upkeep";
const CONFIG = ".linter-miner/config.yml";
const code = { "a.ts": "old(1)\n", "b.ts": "old(2)\n", "c.ts": "old(3)\n" };

/** A rule that was merged in pull request 1, and one finding that was fixed since. */
async function start(config = "") {
  const hub = await hubOf({ ...code, [CONFIG]: `upkeep: { propose: [] }\n${config}` });
  hub.maintainer.merge(hub.maintainer.open({ files: await installed(code) }));
  hub.maintainer.push("main", { "a.ts": "fresh(1)\n" });
  return hub;
}
const upkeepPulls = (hub) => hub.pulls.filter(({ branch }) => branch === BRANCH);
const baselined = (hub, revision) =>
  Object.keys(JSON.parse(hub.bare.read(revision, BASELINE)).files).filter(Boolean);

async function expectQuietRun(hub, options?) {
  hub.requests.length = 0;
  const text = await upkeepRun(hub, options);
  expect(hub.writes()).toEqual([]);
  return text;
}

test("it prunes, accepts the ADR, passes the gate with no ADR, and a second run writes nothing", async () => {
  const hub = await start();
  hub.maintainer.push("main", { ".linter-miner/baseline/gone.json": "{}", "new.ts": "old(9)\n" });
  expect(await expectQuietRun(hub, { dryRun: true })).toContain("Would open the upkeep pull request");
  await upkeepRun(hub);
  const [pull] = upkeepPulls(hub);
  expect(pull).toMatchObject({ draft: false, labels: ["linter-miner", "automation"] });
  expect(changesOf(hub, pull)).toEqual({
    ".linter-miner/baseline/gone.json": "removed",
    [BASELINE]: "modified",
    [ADR]: "modified",
  });
  expect(baselined(hub, pull.head)).toEqual(["b.ts", "c.ts"]);
  expect(hub.bare.read(pull.head, ADR)).toBe(
    hub.bare
      .read("main", ADR)
      .replace("Proposed", "Accepted on 2024-06-01, merged by maintainer in pull request 1"),
  );
  expect(pull.body).toContain("1 finding gone, 2 left");
  expect(await gateOn(hub, pull)).toMatchObject({ required: false, pass: true });
  hub.maintainer.push("main", { "README.md": "Moved on\n" });
  expect(await expectQuietRun(hub)).toBe("The upkeep pull request is pending.");
});

test("it stands outside the limit on pending proposals, both ways", async () => {
  const hub = await start();
  await upkeepRun(hub);
  expect((await botRun(hub)).opened).toHaveLength(1);
  const full = await start("bot: { maxPending: 0 }");
  await upkeepRun(full);
  expect(upkeepPulls(full)).toHaveLength(1);
});

test("it follows the default branch, keeps what people add to the body, and starts afresh once merged", async () => {
  const hub = await start();
  await upkeepRun(hub);
  const [first] = upkeepPulls(hub);
  hub.maintainer.edit(first, `${first.body}\r\n\r\nLooks fine.`);
  hub.maintainer.push("main", {
    "b.ts": "",
    [ADR]: hub.bare.read("main", ADR).replace("2024-01-01", "2024-01-02"),
  });
  expect(hub.bare.mergedTree("main", first.head)).toBeUndefined();
  await upkeepRun(hub);
  expect(first.body).toMatch(/2 findings gone.*Looks fine\.$/s);

  const before = checkout(hub, undefined, 0);
  hub.maintainer.merge(first);
  expect(baselined(hub, "main")).toEqual(["c.ts"]);
  expect(await expectQuietRun(hub, { workspace: before })).toContain("left for the next run");
  expect(await expectQuietRun(hub)).toBe("");

  hub.maintainer.push("main", { "c.ts": null, "lib/c.ts": code["c.ts"] });
  await upkeepRun(hub);
  const [, second] = upkeepPulls(hub);
  expect(hub.bare.commits(`main..${second.head}`)).toHaveLength(1);
  expect(baselined(hub, second.head)).toEqual(["lib/c.ts"]);
  expect(await gateOn(hub, second)).toMatchObject({ required: false, pass: true });
});

test("an old checkout does not take the branch back", async () => {
  const hub = await start();
  const old = checkout(hub, undefined, 0);
  hub.maintainer.push("main", { "b.ts": "" });
  await upkeepRun(hub);
  expect(await expectQuietRun(hub, { workspace: old })).toContain("rests on a later commit");
});

test.each([
  ["adds a file", (hub) => hub.maintainer.push(BRANCH, { "NOTES.md": "Mine\n" })],
  ["undoes a change", (hub) => hub.maintainer.push(BRANCH, { [ADR]: hub.bare.read("main", ADR) })],
  [
    "edits under the bot's own message",
    (hub) => hub.maintainer.push(BRANCH, { [ADR]: "# Mine\n" }, hub.bare.commits("-1", BRANCH)[0].message),
  ],
])("where a person %s, the branch is left alone", async (_, change) => {
  const hub = await start();
  await upkeepRun(hub);
  change(hub);
  hub.maintainer.push("main", { "b.ts": "" });
  expect(await expectQuietRun(hub)).toContain("A person has changed");
});

test("a push during the run is not overwritten", async () => {
  const hub = await start();
  await upkeepRun(hub);
  hub.maintainer.push("main", { "b.ts": "" });
  hub.inject({
    operation: "git/update-ref",
    meanwhile: () => hub.maintainer.push(BRANCH, { "NOTES.md": "Mine\n" }),
  });
  expect(await upkeepRun(hub)).toContain("left for the next run");
  expect(hub.bare.read(BRANCH, "NOTES.md")).toBe("Mine\n");
});

test("once closed it stays closed until there is more to do, and it closes when nothing is left", async () => {
  const hub = await start();
  await upkeepRun(hub);
  hub.maintainer.close(upkeepPulls(hub)[0]);
  expect(await expectQuietRun(hub)).toContain("nothing new");
  hub.maintainer.push("main", { "b.ts": "" });
  await upkeepRun(hub);
  expect(upkeepPulls(hub).map(({ state }) => state)).toEqual(["closed", "open"]);
  hub.maintainer.push("main", {
    [BASELINE]: await baselineFor({ "c.ts": code["c.ts"] }),
    [ADR]: hub.bare.read("main", ADR).replace("Proposed", "Accepted"),
  });
  expect(await upkeepRun(hub)).toContain("Closed the upkeep pull request");
  expect(upkeepPulls(hub).map(({ state }) => state)).toEqual(["closed", "closed"]);
});

test("stopped after any write, the next run finishes", async () => {
  const hub = await start();
  await upkeepRun(hub);
  hub.maintainer.merge(upkeepPulls(hub)[0]);
  hub.maintainer.push("main", { "b.ts": "" });
  const workspace = checkout(hub, undefined, 0);
  const restore = hub.snapshot();
  hub.requests.length = 0;
  await upkeepRun(hub, { workspace });
  const writes = hub.writes().map(({ operation }) => operation);
  expect(writes).toContain("git/delete-ref");
  for (const operation of writes) {
    restore();
    hub.inject({ operation, after: true, status: 401, message: "Bad credentials" });
    await expect(upkeepRun(hub, { workspace })).rejects.toThrow("401");
    await upkeepRun(hub, { workspace });
    expect(upkeepPulls(hub)).toMatchObject([
      { merged: true },
      { state: "open", labels: ["linter-miner", "automation"] },
    ]);
    expect(hub.bare.commits(`main..${BRANCH}`)).toHaveLength(1);
    expect(baselined(hub, BRANCH)).toEqual(["c.ts"]);
  }
  restore();
  hub.inject({ operation: "pulls/create" });
  expect(await upkeepRun(hub, { workspace })).toContain("Opened");
  expect(upkeepPulls(hub)).toMatchObject([{ merged: true }, { state: "open" }]);
});

test("a pushed ADR names its author, one that only mentions a rule is not accepted, and a BOM stays", async () => {
  const hub = await hubOf({ ...code, [CONFIG]: "upkeep: { propose: [] }" });
  const files = await installed(code);
  const commit = hub.maintainer.push("main", {
    ...files,
    [ADR]: `\ufeff${files[ADR].replaceAll("\n", "\r\n")}`,
  });
  hub.maintainer.push("main", { "docs/adr/0002-an-idea.md": files[ADR] });
  await upkeepRun(hub);
  const [pull] = upkeepPulls(hub);
  expect(changesOf(hub, pull)).toEqual({ [ADR]: "modified" });
  const status = `Accepted on [\\d-]{10}, committed by maintainer as ${commit.slice(0, 7)}`;
  expect(hub.bare.read(pull.head, ADR)).toMatch(
    new RegExp(`^\ufeff# Use fresh\r\n\r\n- Status: ${status}\r\n`),
  );
  expect(await expectQuietRun(hub)).toContain("pending");
});

test("with no rules it does nothing, and the config can switch it off", async () => {
  const bare = await hubOf(code);
  expect(await expectQuietRun(bare)).toBe("");
  const hub = await start();
  hub.maintainer.push("main", { [CONFIG]: "upkeep: { pullRequest: false, propose: [] }" });
  expect(await expectQuietRun(hub)).toBe("");
});

test("a dry run may start from a commit that is not pushed", async () => {
  const repository = makeRepository({ ...code, [CONFIG]: "upkeep: { propose: [] }" });
  const hub = await hubOf(repository);
  repository.commit("Install", await installed(code));
  expect(await expectQuietRun(hub, { workspace: repository.root, dryRun: true })).toContain(ADR);
});
