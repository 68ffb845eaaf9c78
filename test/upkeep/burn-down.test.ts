import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeRepository } from "../support/repository.ts";
import { BASELINE, changesOf, gateOn, hubOf, installed, upkeepRun } from "../support/upkeep.ts";

const code = { "a.ts": "\ufeffold(1)\r\nold(2)\r\n", "b.ts": "old(3)\n", "c.ts": "old(4)\n" };
const baselined = (hub, revision) =>
  Object.keys(JSON.parse(hub.bare.read(revision, BASELINE)).files).filter(Boolean);

async function start({ burnDown = true, ...keys } = {}) {
  const repository = makeRepository({
    ...code,
    ...(await installed(code, { status: "Accepted", fix: "fresh($A)", ...keys })),
    "0-new.ts": "old(5)\n",
    ".linter-miner/config.yml": `upkeep: { propose: [], pullRequest: false, burnDown: ${burnDown}, burnDownFiles: 2 }`,
  });
  chmodSync(join(repository.root, "b.ts"), 0o755);
  repository.commit("Make it a script");
  return hubOf(repository);
}

test("one small pull request at a time fixes baselined findings and prunes them, and needs no ADR", async () => {
  const hub = await start();
  await upkeepRun(hub);
  const [pull] = hub.pulls;
  expect(changesOf(hub, pull)).toEqual({ "a.ts": "modified", "b.ts": "modified", [BASELINE]: "modified" });
  expect(hub.bare.read(pull.head, "a.ts")).toBe("\ufefffresh(1)\r\nfresh(2)\r\n");
  expect(hub.bare.entries(pull.head, "--", "b.ts")).toMatchObject([{ mode: "100755" }]);
  expect(baselined(hub, pull.head)).toEqual(["c.ts"]);
  expect(await gateOn(hub, pull)).toMatchObject({ required: false, pass: true });
  hub.requests.length = 0;
  expect(await upkeepRun(hub)).toContain("is pending");
  expect(hub.writes()).toEqual([]);

  hub.maintainer.merge(pull);
  await upkeepRun(hub);
  expect(changesOf(hub, hub.pull(2))).toEqual({ "c.ts": "modified", [BASELINE]: "modified" });
  hub.maintainer.push("main", { "c.ts": "" });
  await upkeepRun(hub);
  expect(hub.pulls.map(({ state }) => state)).toEqual(["closed", "closed"]);
});

test("closing it stops the fixes for that rule, though the code moves on", async () => {
  const hub = await start();
  await upkeepRun(hub);
  hub.maintainer.close(hub.pulls[0]);
  hub.maintainer.push("main", { "a.ts": "" });
  expect([await upkeepRun(hub), hub.pulls.length]).toEqual(["", 1]);
});

test.each([{ burnDown: false }, { metadata: { fixSafety: "unsafe" } }])(
  "with %j nothing is fixed",
  async (keys) => {
    const hub = await start(keys);
    expect([await upkeepRun(hub), hub.pulls]).toEqual(["", []]);
  },
);
