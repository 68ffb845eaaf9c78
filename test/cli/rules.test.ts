import { expect, test } from "vitest";
import { readAdr } from "../../src/adr/read.ts";
import { parseConfig } from "../../src/config/config.ts";
import { parseFixtures } from "../../src/rule/read.ts";
import { cli } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import { ADR, BASELINE, FIXTURES, installed, RULE } from "../support/upkeep.ts";

const code = {
  "a.ts": "export function load(a) {\n  old(a);\n  try {\n    old(a);\n  } catch {}\n}\n",
  "b.ts": "old(2);\ntry { old(3); } finally {}\n",
};

async function start(files = {}) {
  const all = { ...code, ...(await installed(code, { status: "Accepted" })), ...files };
  const repository = makeRepository(
    Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null)),
  );
  const run = (...args) => cli(repository.root, ...args);
  /** Runs a command that changes a rule, and has its result judged. Returns what it printed. */
  const decide = async (...args) => {
    const { code, stdout, stderr } = await run(...args);
    expect(code, stdout + stderr).toBe(0);
    repository.commit("Decide", { "body.md": stdout.match(/^ADR: .*/m)[0] });
    for (const judge of [["test"], ["check"], ["gate", "--base", "HEAD^", "--body-file", "body.md"]]) {
      const verdict = await run(...judge);
      expect(verdict.code, verdict.stdout + verdict.stderr).toBe(0);
    }
    return stdout;
  };
  const statusOf = (path) => readAdr(repository.read(path), path, parseConfig("").adr).status;
  return { ...repository, run, decide, statusOf };
}

test("rules lists each rule with its severity, ADR and baseline", async () => {
  const { run } = await start({ ".linter-miner/rules/idle.yml": ruleText({ id: "idle", severity: "off" }) });
  expect(JSON.parse((await run("rules", "--json")).stdout)).toEqual({
    schema: 1,
    rules: [
      { id: "idle", severity: "off", adr: null, baselined: 0 },
      { id: "no-old", severity: "error", adr: ADR, baselined: 4 },
    ],
  });
  expect((await run("rules")).stdout).toMatch(/^no-old +error +4 baselined +docs\/adr\/0001/m);
});

test("allow narrows a rule past one report, keeps the real one beside it, and notes it in the ADR", async () => {
  const { run, decide, read, statusOf } = await start();
  expect(await decide("allow", "no-old", "a.ts:4")).toMatch(/try.*1 other finding:\n {2}b\.ts:2/s);
  const { findings } = JSON.parse((await run("check", "--format", "json")).stdout);
  expect(findings.map(({ path, line }) => `${path}:${line}`)).toEqual(["a.ts:2", "b.ts:1"]);
  expect(parseFixtures(read(FIXTURES), FIXTURES)[0].valid).toEqual([
    "fresh(1)",
    "try {\n  old(a);\n} catch {}\n",
  ]);
  expect(read(ADR)).toMatch(/On \d{4}-\d\d-\d\d: `no-old` is narrowed.*`a\.ts`/);
  expect([statusOf(ADR), JSON.parse((await run("rules", "--json")).stdout).rules[0].baselined]).toEqual([
    "accepted",
    2,
  ]);
});

test("allow keeps of a long function only what shows the exception", async () => {
  const steps = "  step();\n\n".repeat(25);
  const { decide, read } = await start({ "c.ts": `function migrate(a) {\n${steps}  old(a);\n${steps}}\n` });
  expect(await decide("allow", "no-old", "c.ts:52")).toContain("`migrate`");
  expect(parseFixtures(read(FIXTURES), FIXTURES)[0].valid.at(-1)).toBe(
    "function migrate(a) {\n  old(a);\n}\n",
  );
});

test("allow exempts no function by a name that another file has too", async () => {
  const { run } = await start({
    "c.ts": "function update(a) {\n  old(a);\n}\n",
    "d.ts": "function update(b) {}\n",
  });
  expect(await run("allow", "no-old", "c.ts:2")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Suppress it with a comment"),
  });
});

test("retire removes a rule and deprecates its ADR, which keeps its line ends", async () => {
  const saved = `\ufeff${(await installed(code, { status: "Accepted" }))[ADR].replaceAll("\n", "\r\n")}`;
  const { decide, git, read, statusOf } = await start({ [ADR]: saved });
  await decide("retire", "no-old", "--reason", "noisy");
  expect(git("ls-files", ".linter-miner")).toBe("");
  expect(statusOf(ADR)).toBe("deprecated");
  expect(read(ADR)).toMatch(/^\ufeff[^\n]*(\r\n[^\n]*)*: noisy\r\n$/);
});

test("retiring one rule leaves another of its file, and their ADR in force", async () => {
  const other = ruleText({ id: "no-older", rule: { pattern: "older($A)" }, metadata: { adr: ADR } });
  const { decide, read, statusOf } = await start({
    [RULE]: `${other}---\n${ruleText({ metadata: { adr: ADR } })}`,
  });
  await decide("retire", "no-old", "--reason", "The old call is safe now.\n- Status: Rejected");
  expect([read(RULE), statusOf(ADR)]).toEqual([other, "accepted"]);
});

test.each([
  [["allow", "no-old", "a.ts:4:5"], "docs/adr/0001-narrow-no-old.md"],
  [["retire", "no-old", "--reason", "The old call is safe now."], "docs/adr/0001-retire-no-old.md"],
])("%j writes an ADR for a rule that has none", async (args, path) => {
  const { decide } = await start({ [ADR]: null, [RULE]: ruleText() });
  expect(await decide(...args)).toContain(`ADR: ${path}`);
});

test("what cannot be done says why, and changes nothing", async () => {
  const { run, git } = await start({ "c.ts": "old(1)\n", [BASELINE]: null });
  for (const [args, code, why] of [
    [["allow", "no-old", "c.ts:1"], 1, "Nothing was changed."],
    [["allow", "no-old", "a.ts:3"], 2, "Its lines in that file: 2, 4."],
    [["allow", "no-old", "a.ts"], 2, "PATH:LINE"],
    [["retire", "no-odl", "--reason", "x"], 2, 'Did you mean "no-old"'],
    [["retire", "no-old", "--reason", " "], 2, "Say why"],
  ]) {
    const result = await run(...args);
    expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringContaining(why)]);
  }
  expect(git("status", "--porcelain")).toBe("");
});
