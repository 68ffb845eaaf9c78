import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { astGrep, cli, SGCONFIG } from "./support/cli.ts";
import { CURE, MISTAKE, setting } from "./support/durations.ts";
import { checkout } from "./support/github/action.ts";
import { CHECK, GATE, installed } from "./support/loop.ts";

const conclusions = (jobs) =>
  Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, job.conclusion]));
const succeeds = (job) => expect(job.conclusion, job.log).toBe("success");
const mistake = (callee) => setting("warranty", "Period", callee);

test("the whole loop, as the shipped workflows run it", async () => {
  const { hub, actions, person } = await installed();
  const { mine } = await actions.schedule();
  succeeds(mine);
  const [pull] = hub.pulls;
  expect(mine.outputs).toMatchObject({ "pull-request-number": "1", partial: "false" });
  expect(mine.outputs["pull-request-url"]).toMatch(/\/pull\/1$/);
  expect(pull).toMatchObject({ draft: true, labels: ["linter-miner", "automation"] });
  expect(pull.title).toMatch(/^\[linter-miner\] .*ParseDuration/);
  expect(pull.branch).toMatch(/^linter-miner\/[\w-]+-[0-9a-f]{8}$/);
  expect(pull.body).toContain(hub.bare.git("log", "-1", "--format=%H", "--grep=Fix the crash"));

  hub.requests.length = 0;
  succeeds((await actions.schedule()).mine);
  expect(hub.writes()).toEqual([]);

  // The default token starts no run by itself.
  expect(await actions.settle()).toEqual({});
  expect(conclusions(await actions.approve())).toEqual({ [GATE]: "failure", [CHECK]: "success" });
  expect(hub.comments[0].body).toContain("not ticked");
  expect(() => actions.merge(pull)).toThrow("draft");
  person.markReady(pull);
  expect(() => actions.merge(pull)).toThrow(GATE);
  hub.events.length = 0;
  person.tick(pull);
  expect(conclusions(await actions.settle())).toEqual({ [GATE]: "success", [CHECK]: "success" });
  expect(conclusions(await actions.queue(pull))).toEqual({ [GATE]: "success", [CHECK]: "success" });
  actions.merge(pull);

  const clone = checkout(hub, undefined, 0);
  writeFileSync(`${clone}/sgconfig.yml`, SGCONFIG);
  expect((await astGrep(clone, "test", "--skip-snapshot-tests")).stdout).toContain("1 passed; 0 failed");
  const stock = JSON.parse((await astGrep(clone, "scan", "--json")).stdout);
  const { findings } = JSON.parse((await cli(clone, "check", "--format", "json")).stdout);
  expect(findings).toMatchObject([{ path: "export/export.go", state: "baselined" }]);
  expect(stock.map(({ file, range }) => [file, range.start.line + 1])).toEqual([
    ["export/export.go", findings[0].line],
  ]);

  const again = person.open({ files: mistake(MISTAKE) });
  const jobs = await actions.settle();
  expect(conclusions(jobs)).toEqual({ [GATE]: "success", [CHECK]: "failure" });
  expect(jobs[CHECK].log.match(/^::error file=[^,]*,line=\d+/gm)).toEqual([
    "::error file=warranty/warranty.go,line=13",
  ]);
  expect(() => actions.merge(again)).toThrow(CHECK);
  person.push(again.branch, mistake(CURE));
  expect(() => actions.merge(again)).toThrow("Required checks");
  person.push(again.branch, setting("export", "Interval", CURE));
  hub.events.shift();
  await actions.settle();
  actions.merge(again);

  // The rule is not proposed again. The upkeep prunes its baseline, and needs no ADR.
  succeeds((await actions.schedule()).mine);
  const [upkeep, ...others] = hub.pulls.slice(2);
  expect([upkeep.branch, others]).toEqual([expect.stringMatching(/^linter-miner\/upkeep/), []]);
  await actions.settle();
  expect(conclusions(await actions.approve())).toEqual({ [GATE]: "success", [CHECK]: "success" });
});

test("with a token of its own, a proposal is changed by comments, passes the gate, and once refused stays away", async () => {
  const secrets = {};
  const { hub, actions, person } = await installed({ secrets });
  secrets.LINTER_MINER_TOKEN = hub.token(undefined, "app");
  await actions.schedule();
  const [pull] = hub.pulls;
  expect(hub.events.splice(0)[0].actor.kind).toBe("app");
  expect(conclusions(await actions.comment(pull, "Looks good."))).toEqual({ commands: "skipped" });

  person.tick(pull);
  const comment = [
    "/linter-miner ignore export",
    "/linter-miner severity warning",
    "/linter-miner allow",
    '```go\nd, _ := time.ParseDuration("90s")\n```',
  ];
  succeeds((await actions.comment(pull, comment.join("\n"))).commands);
  expect(hub.comments.at(-1).body).toMatch(/export\/\*\*.*warning.*literal.*Hits today: 0 \(before: 1\)/);
  expect(pull.body).toMatch(/stands nowhere today.*gets this warning.*- \[ \] ADR:/s);
  hub.requests.length = 0;
  await actions.schedule();
  expect(hub.writes()).toEqual([]);
  hub.events.length = 0;
  person.tick(pull);
  expect(conclusions(await actions.settle())).toEqual({ [GATE]: "success", [CHECK]: "success" });

  await actions.comment(pull, "/linter-miner reject Not for us.");
  person.deleteBranch(pull.branch);
  succeeds((await actions.schedule()).mine);
  expect(hub.pulls.map(({ state }) => state)).toEqual(["closed"]);
});

test("a history that is read in shards gives the same proposal", async () => {
  const { hub, root, actions } = await installed({ flags: ["--shards", "2"] });
  const jobs = await actions.schedule();
  expect(conclusions(jobs)).toEqual({ "read (1)": "success", "read (2)": "success", mine: "success" });
  const [{ id, rule }] = JSON.parse((await cli(root, "mine", "--json", "--no-cache")).stdout).proposals;
  expect(hub.bare.read(hub.pulls[0].head, `.linter-miner/rules/${id}.yml`)).toBe(rule);
});

test("a wrong workflow file breaks the loop", async () => {
  const { hub, actions, person } = await installed();
  const spoil = (role, from, to) => {
    const path = `.github/workflows/linter-miner-${role}.yml`;
    person.push("main", { [path]: hub.bare.read("main", path).replace(from, to) });
  };
  spoil("mine", "contents: write", "contents: read");
  expect((await actions.schedule()).mine).toMatchObject({
    code: 2,
    log: expect.stringContaining('"contents: write"'),
  });
  spoil("mine", "focus: ${", "fokus: ${");
  await expect(actions.dispatch()).rejects.toThrow('does not declare the input "fokus"');

  spoil("gate", "edited, ", "");
  spoil("check", "  pull_request:\n", "$&    paths: [src/**]\n");
  const pull = person.open({ files: { "README.md": "# Shop\n" } });
  expect(conclusions(await actions.settle())).toEqual({ [GATE]: "success" });
  expect(() => actions.merge(pull)).toThrow(CHECK);
  person.edit(pull, "ADR: ADR-1");
  expect(await actions.settle()).toEqual({});
});
