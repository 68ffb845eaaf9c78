import { expect, test } from "vitest";
import { supersede } from "../../src/adr/supersede.ts";
import { proposeAmendments } from "../../src/bot/amend.ts";
import { parseConfig } from "../../src/config/config.ts";
import { runGate } from "../../src/gate/run.ts";
import { silentLog } from "../../src/log.ts";
import { adrText, ruleAdrText } from "../support/adr.ts";
import { startGitHub } from "../support/github/server.ts";
import { pullEvent } from "../support/github/views.ts";
import { botRun, runOn, textOf } from "../support/proposal.ts";
import { ruleText } from "../support/rules.ts";

const RULE = ".linter-miner/rules/no-old.yml";
const BASELINE = ".linter-miner/baseline/no-old.json";
const OLD_ADR = "docs/adr/0001-no-old.md";
const oldAdr = ruleAdrText({ severity: "warning" });

const amendment = (kind, changes, adr) => ({
  ...{ id: "no-old", kind, title: `${kind} \`no-old\``, problem: "It is time.", evidence: "**0 hits**" },
  files: (path) =>
    Object.entries({
      ...changes,
      [path]: adr,
      [OLD_ADR]: supersede(oldAdr, OLD_ADR, path, parseConfig("").adr),
    }).map(([path, content]) => ({ path, content })),
});
const RAISE = amendment("raise", { [RULE]: ruleText({ severity: "error" }) }, ruleAdrText());
const NARROW = amendment(
  "narrow",
  { [RULE]: ruleText({ severity: "warning", ignores: ["x/**"] }) },
  `${oldAdr}\nA vendor writes x.\n`,
);
const RETIRE = amendment(
  "retire",
  { [RULE]: null, [BASELINE]: null },
  adrText({ decision: "We retire no-old." }),
);

async function installed(config = "") {
  const hub = await startGitHub({
    [RULE]: ruleText({ severity: "warning" }),
    [OLD_ADR]: oldAdr,
    ".linter-miner/config.yml": config,
  });
  const run = async (amendments, options = {}) => {
    hub.requests.length = 0;
    return textOf(await proposeAmendments(await runOn(hub, options), amendments));
  };
  const passes = async (pull) => (await runGate(hub.connect(), pullEvent(hub, pull), silentLog)).verdict.pass;
  return { hub, run, passes, person: hub.maintainer };
}

test.each([RAISE, NARROW, RETIRE])("$kind is proposed once, and passes the gate when ticked", async (one) => {
  const { hub, run, passes, person } = await installed();
  expect(await run([one], { dryRun: true })).toContain("Would open");
  expect(hub.writes()).toEqual([]);
  await run([one]);
  const [pull] = hub.pulls;
  expect(pull).toMatchObject({ draft: true, title: `[linter-miner] ${one.title}` });
  await run([one]);
  expect(hub.writes()).toEqual([]);
  expect(await passes(pull)).toBe(false);
  person.tick(pull);
  expect(await passes(pull)).toBe(true);
});

test("it shares the limit with new rules, and the upkeep pull request is outside it", async () => {
  const { hub, run, person } = await installed();
  person.open({ branch: "linter-miner/upkeep-0123abcd", files: { a: "" } });
  await run([RAISE, RETIRE]);
  await botRun(hub);
  expect(hub.pulls).toHaveLength(2);
  person.close(hub.pull(2));
  await botRun(hub);
  expect(hub.pull(3).branch).toMatch(/no-legacy/);
  expect(await run([RETIRE])).toContain("leaves room");
});

test("a refused kind stays refused after the rule has changed", async () => {
  const { hub, run, person } = await installed();
  await run([RAISE]);
  person.close(hub.pulls[0]);
  person.push("main", { [RULE]: ruleText({ severity: "warning", message: "Other words." }) });
  await run([RAISE, RETIRE]);
  expect(hub.pulls.map(({ branch }) => branch.split("/")[1])).toEqual(["raise", "retire"]);
});

test("a stopped run is finished on the same branch", async () => {
  const { hub, run, person } = await installed();
  hub.inject({ operation: "pulls/create", status: 403 });
  await expect(run([RAISE])).rejects.toThrow("403");
  person.push("main", { "docs/adr/0002-other.md": adrText() });
  await run([RAISE]);
  expect(hub.bare.branches()).toHaveLength(2);
  expect(hub.bare.changes("main", hub.pulls[0].head).map(({ filename }) => filename)).toEqual([
    RULE,
    OLD_ADR,
    "docs/adr/0003-raise-no-old.md",
  ]);
});

test("a conflict is mended and the box unticked, but never over a person's commit", async () => {
  const { hub, run, person } = await installed();
  await run([RAISE]);
  const [pull] = hub.pulls;
  person.tick(pull);
  person.push("main", { [OLD_ADR]: oldAdr.replace("Proposed", "Accepted"), "docs/adr/0002-b.md": adrText() });
  await run([RAISE]);
  expect(hub.bare.mergedTree("main", pull.head)).toBeDefined();
  expect(pull.body).toContain("- [ ] ADR: docs/adr/0003-raise-no-old.md");

  const theirs = person.push(pull.branch, { note: "mine" });
  person.push("main", { [OLD_ADR]: oldAdr });
  await run([RAISE]);
  expect(pull.head).toBe(theirs);
});

test("one that no longer holds says so, and recovers", async () => {
  const { hub, run } = await installed();
  await run([RAISE]);
  await run([]);
  expect(hub.pulls[0].body).toContain("no longer holds");
  await run([RAISE]);
  expect(hub.pulls[0].body).not.toContain("no longer holds");
});

test("its ADR can take the number of the pull request", async () => {
  const { hub, run, person } = await installed("adr: { numbering: pull-request }");
  for (const name of ["a", "b", "c"]) person.open({ files: { [name]: "" } });
  await run([RAISE]);
  expect(hub.pull(4).body).toContain("- [ ] ADR: docs/adr/0004-raise-no-old.md");
  expect(hub.bare.read(hub.pull(4).head, OLD_ADR)).toContain("0004-raise-no-old.md");
});
test("a person's edit under the bot's own commit message is not overwritten", async () => {
  const { hub, run, person } = await installed();
  await run([RAISE]);
  const [pull] = hub.pulls;
  const message = hub.bare.git("log", "-1", "--format=%B", pull.head);
  const theirs = person.push(pull.branch, { "docs/adr/0002-raise-no-old.md": adrText() }, message);
  person.push("main", { [OLD_ADR]: oldAdr.replace("Proposed", "Accepted") });
  await run([RAISE]);
  expect(pull.head).toBe(theirs);
});
