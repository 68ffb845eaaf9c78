import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { sourceLines } from "../support/adr.ts";
import { cli, projectRoot } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";

const [MINE, GATE, CHECK, COMMANDS] = ["mine", "gate", "check", "commands"].map(
  (role) => `.github/workflows/linter-miner-${role}.yml`,
);

function project() {
  const repository = makeRepository();
  const init = (...args) => cli(repository.root, "init", ...args);
  return { ...repository, init, install: (...args) => init("--action", "acme/bots@v1", ...args) };
}

test("init copies the shipped workflows and names the two settings", async () => {
  const { install, read } = project();
  const { code, stdout } = await install("--cron", "23 4 * * *");
  expect(code).toBe(0);
  expect(stdout).toContain("Allow GitHub Actions to create and approve pull requests");
  expect(stdout).toContain('Create "linter-miner" and "automation" once');
  expect(stdout).toContain('require "linter-miner check" and "linter-miner gate"');
  for (const [name, path] of Object.entries({ mine: MINE, gate: GATE, check: CHECK, commands: COMMANDS })) {
    const shipped = readFileSync(`${projectRoot}workflows/${name}.yml`, "utf8");
    expect(read(path)).toBe(shipped.replace("OWNER/REPO", "acme/bots").replace("@REF", "@v1"));
  }
});

test("a second run changes nothing, and only --force replaces a file", async () => {
  const { install, read, write } = project();
  await install("--shards", "3", "--cron", "7 7 * * *");
  const [mine, gate] = [read(MINE), read(GATE)];
  expect(parse(mine).jobs.read.strategy.matrix.shard).toEqual([1, 2, 3]);
  expect(await install()).toMatchObject({ code: 0, stdout: expect.stringMatching(/^(unchanged .*\n){4}/) });

  write({ [GATE]: `${gate}# Ours\n`, [CHECK]: null });
  expect(await install()).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/kept .*\ncreated .*\n.*\n.*--force/),
  });
  expect(read(GATE)).toContain("# Ours");
  expect((await install("--force")).code).toBe(0);
  expect([read(MINE), read(GATE)]).toEqual([mine, gate]);
});

test("an assistant joins the mining workflow, keeps its schedule, and stays until it is sent away", async () => {
  const { install, read } = project();
  await install("--cron", "7 7 * * 1");
  const plain = read(MINE);
  expect((await install("--assistant", "claude")).code).toBe(1);
  expect((await install("--assistant", "claude", "--force")).stdout).toContain("ANTHROPIC_API_KEY");
  expect(parse(read(MINE))).toMatchObject({
    on: { schedule: [{ cron: "7 7 * * 1" }] },
    jobs: { mine: { needs: "assistant" } },
  });
  expect(read(MINE)).not.toContain("OWNER/REPO");
  expect((await install("--force")).stdout).toMatch(/^(unchanged .*\n){4}/);
  for (const [flags, why] of [
    [["--shards", "2"], "not both"],
    [["--assistant", "clippy"], "claude, none"],
  ])
    expect(await install("--force", ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(why),
    });
  await install("--assistant", "none", "--force");
  expect(read(MINE)).toBe(plain);
});

test("a workflow that was renamed is not installed twice", async () => {
  const { install, read, write, root } = project();
  await install();
  write({ ".github/workflows/ci.yaml": read(GATE), [GATE]: null });
  expect((await install("--force")).stdout).toMatch(/kept +\.github\/workflows\/ci\.yaml/);
  expect(existsSync(`${root}/${GATE}`)).toBe(false);
});

test("the schedule can be shown, changed, removed and set again", async () => {
  const { install, init, read } = project();
  await install("--cron", "23 4 * * *");
  const before = read(MINE);
  expect((await init("--show-schedule")).stdout).toMatch(
    /runs at "23 4 \* \* \*"\. Next, in UTC: [\d-]+ 04:23,/,
  );
  await init("--set-schedule", "9 9 * * 1-5");
  expect(read(MINE)).toBe(before.replace("23 4 * * *", "9 9 * * 1-5"));
  expect((await init("--remove-schedule")).stdout).toContain("runs only by hand");
  expect(Object.keys(parse(read(MINE)).on)).toEqual(["workflow_dispatch"]);
  await init("--set-schedule", "23 4 * * *");
  expect(read(MINE)).toBe(before);
});

test("a schedule's timezone is honoured and kept", async () => {
  const { install, init, read, write } = project();
  await install("--cron", "23 9 * * *");
  write({ [MINE]: read(MINE).replace('* * *"', "$&\n      timezone: Asia/Tokyo") });
  expect((await init("--show-schedule")).stdout).toMatch(/in Asia\/Tokyo\. Next, in UTC: [\d-]+ 00:23,/);
  for (const [change, cron] of [
    [() => init("--set-schedule", "9 9 * * *"), "9 9 * * *"],
    [() => install("--force"), "9 9 * * *"],
    [() => install("--force", "--cron", "8 8 * * *"), "8 8 * * *"],
  ]) {
    await change();
    expect(parse(read(MINE)).on.schedule).toEqual([{ cron, timezone: "Asia/Tokyo" }]);
  }
});

test("the sharded workflow still mines where artifacts are refused, and init says where that is", async () => {
  const { install, read } = project();
  expect((await install("--shards", "2")).stdout).toContain("Enterprise Server");
  const download = parse(read(MINE)).jobs.mine.steps.find(({ uses }) => uses.includes("download-artifact"));
  expect(download["continue-on-error"]).toBe(true);
});

test("after --gate rules, a rule needs an ADR, and neither size nor a label does", async () => {
  const { install, commit, root } = project();
  const gate = async () =>
    (await cli(root, "gate", "--base", "HEAD~1", "--body-file", "-", "--label", "implementation")).code;
  commit("Start");
  expect((await install("--gate", "rules")).stdout).toMatch(/created +\.linter-miner\/config\.yml/);
  commit("Install");
  commit("Large", { "src/a.ts": sourceLines(500) });
  expect(await gate()).toBe(0);
  commit("Rule", { ".linter-miner/rules/no-old.yml": ruleText() });
  expect(await gate()).toBe(1);
});

test("--gate rules keeps the rest of a config, and what the team has chosen unless forced", async () => {
  const { init, read, write } = project();
  const CONFIG = ".linter-miner/config.yml";
  write({ [CONFIG]: "# Ours\r\nmine:\r\n  ignore: [a] # why\r\ngate:\r\n" });
  expect((await init("--gate", "rules")).code).toBe(0);
  expect(read(CONFIG)).toBe(
    "# Ours\r\nmine:\r\n  ignore: [a] # why\r\ngate:\r\n  directories: []\r\n  labels: []\r\n",
  );
  expect((await init("--gate", "rules")).stdout).toMatch(/^unchanged/);
  write({ [CONFIG]: "gate: { labels: [big] }\n" });
  expect([(await init("--gate", "rules")).code, read(CONFIG)]).toEqual([1, "gate: { labels: [big] }\n"]);
  await init("--gate", "rules", "--force");
  expect(parse(read(CONFIG))).toEqual({ gate: { directories: [], labels: [] } });
});

test.each([
  [[], "Give --action"],
  [["--action", "acme/bots"], "names no action"],
  [["--action", "acme/bots@v1\nrun: x"], "names no action"],
  [["--action", "acme/bots@v1", "--cron", "daily"], "five fields"],
  [["--action", "acme/bots@v1", "--shards", "0"], "from 1 to 256"],
  [["--show-schedule"], 'Run "linter-miner init" first'],
  [["--remove-schedule", "--cron", "1 1 * * *"], "cannot be used with"],
])("init %j writes nothing and says why", async (args, why) => {
  const { init, root } = project();
  expect(await init(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(why) });
  expect(existsSync(`${root}/.github`)).toBe(false);
});
