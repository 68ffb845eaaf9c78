import { expect, test } from "vitest";
import { formatMarker } from "../../src/bot/marker.ts";
import { openCache } from "../../src/files/cache.ts";
import { silentLog } from "../../src/log.ts";
import { runUpkeep } from "../../src/upkeep/run.ts";
import { botRun, runOn } from "../support/proposal.ts";
import { scratchFolder } from "../support/repository.ts";
import { hubOf, installed } from "../support/upkeep.ts";

/** Adds closed pull requests. Each `describe` gives the branch and the body of one. */
function addClosed(hub, count, describe) {
  const head = hub.bare.tip("main");
  const common = {
    title: "A change",
    state: "closed",
    labels: [],
    author: "dev",
    base: "main",
    head,
    baseSha: head,
  };
  for (let index = 0; index < count; index++) {
    hub.pulls.push({ ...common, draft: false, body: "", number: hub.nextNumber(), ...describe(index) });
  }
}
const refusalOf = (name) => ({
  branch: `linter-miner/no-${name}-0123abcd`,
  body: formatMarker({ id: `no-${name}`, invalid: { javascript: [`${name}()`] } }),
});
const newCache = () => openCache(scratchFolder(), {}, silentLog);

test("with 5,000 pull requests, 400 of them the bot's, a run with a warm cache makes at most 60 requests", async () => {
  const code = { "a.ts": "old(1)\n", "b.ts": "old(2)\n" };
  const hub = await hubOf({ ...code, ...(await installed(code)), "a.ts": "" });
  addClosed(hub, 1, () => refusalOf("legacy"));
  addClosed(hub, 199, (index) => refusalOf(`name${index}`));
  addClosed(hub, 200, () => ({ branch: "linter-miner/upkeep", merged: true }));
  addClosed(hub, 4600, (index) => ({ branch: `change-${index}` }));
  const cache = newCache();
  await runOn(hub, { cache });
  expect(hub.requests.filter(({ operation }) => operation === "pulls/get")).toHaveLength(200);

  // The miner here gives its ADR a number that is taken, so the second run has work too.
  for (const expected of [
    "Opened the proposal `no-older`",
    "Refreshed the proposal",
    "`no-older` is pending",
  ]) {
    hub.requests.length = 0;
    expect((await botRun(hub, { cache, upkeep: runUpkeep })).text).toContain(expected);
    expect(hub.requests.length).toBeLessThanOrEqual(60);
    expect(hub.requests.filter(({ operation }) => operation === "repos/get")).toHaveLength(1);
  }
  expect(hub.pulls.slice(5000).map(({ branch }) => branch.slice(13, 19))).toEqual(["upkeep", "no-old"]);

  hub.maintainer.reopen(hub.pulls[0]);
  expect((await runOn(hub, { cache })).survey.pulls[0].state).toBe("open");
});

test("the survey reaches beyond the 1,000 results of a search, and a stopped one keeps what it has read", async () => {
  const hub = await hubOf({ a: "" });
  addClosed(hub, 1010, (index) => refusalOf(`name${index}`));
  const cache = newCache();
  hub.inject({ operation: "pulls/get", skip: 500, status: 403, message: "API rate limit exceeded" });
  await expect(runOn(hub, { cache })).rejects.toThrow("once the limit has reset");
  addClosed(hub, 500, (index) => ({ branch: `change-${index}` }));
  hub.requests.length = 0;
  expect((await runOn(hub, { cache })).survey.pulls).toHaveLength(1010);
  expect(hub.requests.filter(({ operation }) => operation === "pulls/get")).toHaveLength(10);
});
