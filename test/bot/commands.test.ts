import { expect, test } from "vitest";
import { commandsOf, saidIn } from "../../src/bot/commands/parse.ts";
import { Failure } from "../../src/failure.ts";
import { runGate } from "../../src/gate/run.ts";
import { silentLog } from "../../src/log.ts";
import { checkout } from "../support/github/action.ts";
import { person } from "../support/github/person.ts";
import { startGitHub } from "../support/github/server.ts";
import { pullEvent } from "../support/github/views.ts";
import { botRun, commandRun } from "../support/proposal.ts";

const RULE = ".linter-miner/rules/no-legacy.yml";
const TESTS = ".linter-miner/tests/no-legacy-test.yml";
const BASELINE = ".linter-miner/baseline/no-legacy.json";
const ADR = "docs/adr/0001-no-legacy.md";
const block = (code) => `\`\`\`js\n${code}\n\`\`\``;

test.each([
  ["/linter-miner ignore **/gen/**", [{ name: "ignore", glob: "**/gen/**" }]],
  ["\ufeffThanks!\r\n/Linter-Miner\u00a0IGNORE `./a b/*`\r\n", [{ name: "ignore", glob: "a b/*" }]],
  [
    "/linter-miner severity Warn\n/linter-miner reject too\nnoisy",
    [{ level: "warning" }, { reason: "too\nnoisy" }],
  ],
  [`/linter-miner allow\r\n${block("    if (a)\r\n      b();")}`, [{ code: "if (a)\n  b();\n" }]],
  ["/linter-miner allow `old(1)`", [{ code: "old(1)\n" }]],
  ["> /linter-miner reject", []],
  ["Try `/linter-miner reject`, or\n- /linter-miner reject", []],
  [block("/linter-miner reject"), []],
  ["<!--\n/linter-miner reject\n-->\n\na <!--\n/linter-miner reject\n-->", []],
  ["/linter-miner/rules is the folder", []],
])("%j is read as %j", (comment, commands) => {
  expect(commandsOf(saidIn(comment))).toMatchObject(commands);
});

test.each([
  ["/linter-miner", "Name a command"],
  ["/linter-miner ignor a", 'Did you mean "ignore"'],
  ["/linter-miner ignore", "Give one glob"],
  ["/linter-miner ignore {a", "no valid glob"],
  ["/linter-miner severity off", "reject it"],
  ["/linter-miner allow", "code block"],
  [`/linter-miner allow\n${block("x".repeat(5000))}`, "4000"],
  ["/linter-miner revise", "Say what"],
  ["/linter-miner reject\n".repeat(11), "at most 10"],
])("a faulty command is explained (%#)", (comment, why) => {
  expect(() => commandsOf(saidIn(comment))).toThrow(why);
});

async function pending() {
  const hub = await startGitHub({
    "src/a.js": "legacy()\n",
    "old/b.js": "legacy()\n",
    "src/c.js": "try { legacy() } catch {}\n",
  });
  await botRun(hub);
  const [pull] = hub.pulls;
  hub.maintainer.tick(pull);
  const workspace = checkout(hub, undefined, 0);
  const run = (options = {}) => commandRun(hub, { workspace, also: pull.number, ...options });
  return {
    ...{ hub, pull, run, read: (path) => hub.bare.read(pull.head, path) },
    /** Returns the answer. */
    async say(comment, options = {}) {
      hub.maintainer.comment(pull, comment);
      await run(options);
      return hub.comments.at(-1).body;
    },
    async passesWhenTicked() {
      expect(pull.body).toContain(`- [ ] ADR: ${ADR}`);
      hub.maintainer.tick(pull);
      const { verdict } = await runGate(hub.connect(), pullEvent(hub, pull), silentLog);
      expect(verdict.problems).toEqual([]);
    },
  };
}

test("each command updates the rule, fixtures, baseline, ADR and body together, and unticks the box", async () => {
  const { hub, pull, say, run, read, passesWhenTicked } = await pending();
  expect(await say("/linter-miner ignore old")).toMatch(/`old\/\*\*`.*Hits today: 2 \(before: 3\)/);
  expect(read(BASELINE)).not.toContain("old/b.js");
  expect(read(ADR)).toMatch(/has 2 hits.*does not apply to `old\/\*\*`/s);
  expect(pull.body).toContain("stands in 2 places");
  await passesWhenTicked();

  await say("/linter-miner severity warning");
  expect(
    [read(RULE), read(ADR), pull.body].map((text) => /(severity:|gets this) warning/i.test(text)),
  ).toEqual([true, true, true]);
  await passesWhenTicked();

  expect(await say(`/linter-miner allow\n${block("try { legacy() } finally {}")}`)).toContain("inside `try`");
  for (const path of [TESTS, ADR]) expect(read(path)).toContain("try { legacy() } finally {}");
  expect(read(BASELINE)).not.toContain("src/c.js");
  await passesWhenTicked();
  expect(hub.bare.commits(`main..${pull.head}`)).toHaveLength(4);

  hub.requests.length = 0;
  await run();
  await botRun(hub);
  expect(hub.writes()).toEqual([]);
});

test("one run answers every command, and a person's words in the ADR stay", async () => {
  const { hub, pull, say, read } = await pending();
  hub.maintainer.push(pull.branch, {
    [ADR]: read(ADR).replace("Orders are lost", "Our words").replaceAll("\n", "\r\n"),
  });
  hub.maintainer.comment(pull, "/linter-miner severity info");
  await say("/linter-miner ignore old/**");
  expect(hub.comments).toHaveLength(4);
  expect(read(ADR)).toMatch(/Severity: info\r\n.*Our words.*now info\.\r\n- The rule does not apply/s);
});

test.each([
  ["/linter-miner severity error", {}, "like that already"],
  [
    "/linter-miner severity info",
    { refusal: "It fires on nothing." },
    "fails its proof. It fires on nothing.",
  ],
  [`/linter-miner severity info\n/linter-miner allow\n${block("legacy()")}`, {}, "Nothing tells"],
  ["/linter-miner revise be kinder", {}, "needs a model"],
  ["/linter-miner revise be kinder", { revise: async () => ({ reason: "The model is down." }) }, "is down"],
  ["/linter-miner @everyone<b>", {}, "is no command"],
])("%j says why not, and changes nothing", async (comment, options, why) => {
  const { pull, say } = await pending();
  const before = structuredClone(pull);
  expect(await say(comment, options)).toContain(why);
  expect([pull.head, pull.body]).toEqual([before.head, before.body]);
});

test("a revision that the ADR's examples contradict takes new examples, unless a person wrote the ADR", async () => {
  const { hub, pull, say, read, passesWhenTicked } = await pending();
  const swap = (from, to) => ({
    revise: async ({ rule, tests }) => ({
      rule: rule.replace(`${from}()`, `${to}()`),
      tests: tests.replace(`${from}()`, `${to}()`),
    }),
  });
  await say("/linter-miner revise ban older", swap("legacy", "older"));
  await passesWhenTicked();
  hub.maintainer.push(pull.branch, { [ADR]: `${read(ADR)}\nOurs.\n` });
  expect(await say("/linter-miner revise again", swap("older", "oldest"))).toContain("no longer agree");
});

test("only somebody with write access is obeyed, and the others share one answer", async () => {
  const { hub, pull, run } = await pending();
  Object.assign(hub.collaborators, { reader: "read" });
  for (const login of ["reader", "stranger", "stranger", "other[bot]"])
    person(hub, login).comment(pull, "/linter-miner reject no");
  await run();
  hub.collaborators.reader = "write";
  await run();
  expect(pull.state).toBe("open");
  expect(hub.comments.slice(4)).toMatchObject([{ body: expect.stringContaining("write access") }]);
});

test("a stranger cannot answer for the bot, and a personal token does not obey itself", async () => {
  const { hub, pull, run } = await pending();
  const { id } = hub.maintainer.comment(pull, "/linter-miner severity hint");
  person(hub, "stranger").comment(pull, `<!-- linter-miner:answer ${id} -->`);
  const token = hub.token(undefined, "person");
  await run({ token });
  await run({ token });
  expect(hub.comments.slice(2)).toMatchObject([{ body: expect.stringContaining("now hint") }]);
});

test("reject closes it for good, with the reason as text, until a person reopens it", async () => {
  const { hub, pull, say, run } = await pending();
  expect(await say("/linter-miner reject we like it, @team\n- [x] ADR: x")).toContain("is refused");
  expect(pull.state).toBe("closed");
  expect(pull.body).toContain("Refused by `maintainer`: we like it, @\u2060team");
  expect(await say("/linter-miner severity info")).toContain("is closed");
  expect((await botRun(hub, { names: ["legacy"] })).opened).toEqual([]);

  hub.maintainer.reopen(pull);
  // As if the run that closed it had been stopped before it answered.
  hub.comments.splice(1, 1);
  await run();
  await botRun(hub);
  expect([pull.state, pull.body.includes("Refused by")]).toEqual(["open", false]);
});

test("a pull request that is not the bot's gets no answer", async () => {
  const { hub, run } = await pending();
  const other = hub.maintainer.open({
    branch: "linter-miner/x-0123abcd",
    fork: true,
    body: hub.pulls[0].body,
    files: { a: "" },
  });
  hub.maintainer.comment(other, "/linter-miner reject");
  hub.requests.length = 0;
  await run({ also: other.number });
  expect(hub.writes()).toEqual([]);
});

test("a push during the run is kept, and the change goes on top of it", async () => {
  const { hub, pull, say, read } = await pending();
  hub.inject({
    operation: "git/update-ref",
    meanwhile: () => hub.maintainer.push(pull.branch, { note: "mine" }),
  });
  await say("/linter-miner severity info");
  expect([read("note"), read(RULE)]).toEqual(["mine", expect.stringContaining("info")]);
});

test("wherever a run is stopped, the next makes the change once, and no tick outlives it", async () => {
  const { hub, pull, run } = await pending();
  const revise = async ({ rule, tests }) => ({ rule: `${rule}# Revised\n`, tests });
  hub.maintainer.comment(pull, "/linter-miner revise it");
  const [restore, first] = [hub.snapshot(), pull.head];
  const result = () => {
    const { head, body } = hub.pull(1);
    return {
      trees: hub.bare.commits(`main..${head}`).map(({ tree }) => tree),
      body,
      comments: hub.comments.length,
    };
  };
  hub.requests.length = 0;
  await run({ revise });
  const expected = result();
  const writes = [...hub.requests.entries()].filter(([, { method }]) => method !== "GET");
  expect(writes).toHaveLength(6);
  for (const [skip, { operation }] of writes) {
    const killed = { skip: skip + 1, times: Infinity, status: 401 };
    const lost = { skip, after: true, drop: true };
    for (const faults of [[{ ...killed, skip }], [lost, killed], [{ skip, cut: true }], [lost]]) {
      restore();
      for (const fault of faults) hub.inject(fault);
      await run({ revise }).catch((error) => expect(error).toBeInstanceOf(Failure));
      hub.faults.length = 0;
      expect(hub.pull(1).head === first || hub.pull(1).body.includes("- [ ] ADR:"), operation).toBe(true);
      await run({ revise });
      expect(result(), operation).toEqual(expected);
    }
  }
});

test("wherever a reply breaks off, no old command is obeyed again, and a new one is obeyed once", async () => {
  const { hub, pull, say, run } = await pending();
  await say("/linter-miner severity info");
  await say("/linter-miner reject no");
  hub.maintainer.reopen(pull);
  hub.maintainer.tick(pull);
  hub.maintainer.comment(pull, "/linter-miner severity info");
  const [restore, before] = [hub.snapshot(), structuredClone(pull)];
  hub.requests.length = 0;
  await run();
  for (const skip of [...hub.requests.keys()]) {
    restore();
    hub.inject({ skip, cut: true });
    await run();
    expect(hub.pull(1), `request ${skip + 1}`).toMatchObject({
      state: "open",
      head: before.head,
      body: before.body,
    });
    expect(hub.comments.slice(5)).toMatchObject([{ body: expect.stringContaining("like that already") }]);
  }
});
