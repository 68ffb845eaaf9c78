import { expect, test } from "vitest";
import { cliPath, run } from "../support/cli.ts";
import { checkout, runAction } from "../support/github/action.ts";
import { addRemarks } from "../support/github/routes/remarks.ts";
import { startGitHub } from "../support/github/server.ts";
import { branchEvent } from "../support/github/views.ts";
import { twoMistakes } from "../support/two-mistakes.ts";

const FIX = "Fix an SSRF when the address is local";
const SECRET = /fetch-?(raw|safely|A\b)/i;

async function mined({ isPrivate = false, files = {}, payload = {}, inputs = {}, prepare = () => {} }) {
  const repository = twoMistakes(FIX, { ".linter-miner/config.yml": "bot: { maxPending: 2 }\n", ...files });
  prepare(repository);
  const hub = Object.assign(await startGitHub(repository.root), { isPrivate });
  addRemarks(hub);
  const event = branchEvent(hub, "schedule", payload);
  const result = await runAction(hub, "", { inputs, event, workspace: checkout(hub, event, 0) });
  expect(result.code, result.log).toBe(0);
  return { hub, ...result, all: JSON.stringify([result, hub.writes()]) };
}

test("a public repository learns nothing of the bug, is told where to look, and gets the next proposal", async () => {
  const { hub, all, log, summary } = await mined({});
  expect(all).not.toMatch(SECRET);
  for (const text of [log, summary]) expect(text).toContain("`linter-miner mine` on a clone");
  expect(hub.pulls).toMatchObject([{ body: expect.stringMatching(/readRaw.*ADR: docs\/adr\/0001-/s) }]);
  expect(hub.pulls[0].body).not.toContain("held back");
});

test.each([
  ["the repository is private", { isPrivate: true }],
  [
    "the config allows it",
    {
      files: { ".linter-miner/config.yml": "bot: { maxPending: 2 }\nmine: { discloseSecurityBugs: true }\n" },
    },
  ],
])("it is opened where %s", async (_, setting) => {
  const { hub } = await mined(setting);
  expect(hub.pulls.filter(({ body }) => body.includes("src/fetchA.ts"))).toHaveLength(1);
});

test("a bug that stands nowhere is no secret", async () => {
  const { all } = await mined({
    prepare: ({ commit }) => commit("Drop it", { "src/fetchA.ts": null }),
    inputs: { "dry-run": "true" },
  });
  expect(all).toMatch(SECRET);
  expect(all).not.toContain("held back");
});

test.each([
  [{}, false],
  [{ repository: { private: true } }, true],
])("without a token, the event %j shows it: %s", async (payload, isShown) => {
  const { all } = await mined({ payload, inputs: { "dry-run": "true", token: "" } });
  expect(SECRET.test(all)).toBe(isShown);
});

test("a pull request that was opened in private gains no new place in public", async () => {
  const { hub } = await mined({ isPrivate: true });
  const { title } = hub.pulls.find(({ body }) => SECRET.test(body));
  hub.isPrivate = false;
  hub.maintainer.push("main", { "src/fresh.ts": 'import { fetchRaw } from "./net";\n\nfetchRaw(a, "b");\n' });
  const before = hub.writes().length;
  const result = await runAction(hub, "", { workspace: checkout(hub, undefined, 0) });
  expect(JSON.stringify([result, hub.writes().slice(before)])).not.toContain("fresh.ts");
  expect(hub.pulls.find((pull) => pull.title === title).body).toContain("not shown in public");
});

test("--open-pr opens what was picked, unless that would disclose it", async () => {
  const hub = await startGitHub(twoMistakes(FIX).root);
  addRemarks(hub);
  const cwd = checkout(hub, undefined, 0);
  const mine = (...flags) =>
    run(process.execPath, [cliPath, "mine", ...flags], {
      cwd,
      env: { ...hub.env, GITHUB_TOKEN: hub.token() },
    });
  const { proposals } = JSON.parse((await mine("--json")).stdout);
  const [secret, other] = [true, false].map(
    (wanted) => proposals.find(({ rule }) => SECRET.test(rule) === wanted).id,
  );
  expect((await mine("--open-pr", "--pick", secret)).stdout).toContain("held back");
  expect(hub.pulls).toEqual([]);
  await mine("--open-pr", "--pick", other);
  expect(hub.pulls).toMatchObject([{ title: expect.stringContaining("a hang when the file is a pipe") }]);
});
