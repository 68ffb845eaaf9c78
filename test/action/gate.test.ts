import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ADR_PATH, adrText, ruleAdrText, sourceLines } from "../support/adr.ts";
import { runAction } from "../support/github/action.ts";
import { startGitHub } from "../support/github/server.ts";
import { branchEvent, mergeGroupEvent, pullEvent } from "../support/github/views.ts";
import { call, startModel } from "../support/model.ts";
import { scratchFolder } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";

const LARGE = { "src/queue.ts": sourceLines(101) };
const LINK = `ADR: ${ADR_PATH}`;
const CONFIG = ".linter-miner/config.yml";
const RULE = ".linter-miner/rules/no-old.yml";
const READ_ONLY = { contents: "read", "pull-requests": "read" };

/** Every run replays the payload of the opening, as a re-run does. */
async function opened(fields, base = {}) {
  const hub = await startGitHub({ "README.md": "# Shop\n", ...base });
  const pull = hub.maintainer.open({ title: "Use a queue", ...fields });
  const event = pullEvent(hub, pull);
  const run = (options = {}) => {
    hub.requests.length = 0;
    return runAction(hub, "gate", { event, ...options });
  };
  return { hub, pull, run };
}

test("one comment follows the pull request from no description to a pass", async () => {
  const { hub, pull, run } = await opened({ files: LARGE, body: null });
  const first = await run();
  expect(first).toMatchObject({ code: 1, outputs: { required: "true", pass: "false", adrs: "[]" } });
  expect(first.log).toContain("::error::The description links no ADR.");
  const [{ id, body }] = hub.comments;
  expect(body).toContain(`\n${LINK}\n`);

  await run();
  expect(hub.writes()).toEqual([]);

  hub.maintainer.push(pull.branch, { [ADR_PATH]: /```markdown\n(.*)```/s.exec(body)[1] });
  hub.maintainer.edit(pull, `Queues orders.\r\n\r\n${LINK}\r\n`);
  expect((await run()).code).toBe(1);
  expect(hub.comments[0].body).toContain("is still a draft");

  hub.maintainer.push(pull.branch, { [ADR_PATH]: adrText() });
  expect(await run()).toMatchObject({ code: 0, outputs: { pass: "true", adrs: JSON.stringify([ADR_PATH]) } });
  expect(hub.comments).toMatchObject([{ id, body: expect.stringContaining("passes") }]);
});

test("a pull request that needs no ADR has no comment", async () => {
  const { hub, pull, run } = await opened({ files: { "a.md": "a" } });
  expect(await run()).toMatchObject({ code: 0, summary: expect.stringContaining("No ADR is required") });
  expect(hub.writes()).toEqual([]);
  hub.maintainer.label(pull, "implementation");
  expect([(await run()).code, hub.comments.length]).toEqual([1, 1]);
  hub.maintainer.unlabel(pull, "implementation");
  expect([(await run()).code, hub.comments.length]).toEqual([0, 0]);
});

test("an ordinary run makes at most 10 requests, and only a rule loads the engine", async () => {
  const spy = join(scratchFolder(), "spy.cjs");
  writeFileSync(
    spy,
    'const { dlopen } = process; process.dlopen = (...args) => { console.error("native"); return dlopen(...args); };',
  );
  const env = { NODE_OPTIONS: `--require ${spy}` };
  const base = {
    ...{
      [CONFIG]: "gate: {}",
      ".adr-dir": "docs/adr",
      ".gitattributes": "* text=auto",
      "docs/adr/template.md": "# Title",
    },
    ...{ [ADR_PATH]: adrText(), [RULE]: ruleText(), "src/old.ts": "let a;\n" },
  };
  const added = Object.fromEntries(
    Array.from({ length: 40 }, (_, at) => [`src/${at}.ts`, sourceLines(2, `a${at}_`)]),
  );
  const { hub, pull, run } = await opened({ files: { ...added, "src/old.ts": sourceLines(30) } }, base);
  for (const [body, code] of [
    ["", 1],
    ["ADR: ADR-1", 0],
  ]) {
    hub.maintainer.edit(pull, body);
    expect(await run({ env })).toMatchObject({ code, stderr: "" });
    expect(hub.requests.length).toBeLessThanOrEqual(10);
  }
  hub.maintainer.push(pull.branch, {
    [RULE]: ruleText({ severity: "hint" }),
    [ADR_PATH]: ruleAdrText({ severity: "hint" }),
  });
  expect(await run({ env })).toMatchObject({ code: 0, stderr: expect.stringContaining("native") });
});

test("a rule among 3,000 files is seen, and one more file fails closed", async () => {
  const hub = await startGitHub(
    Object.fromEntries(Array.from({ length: 2999 }, (_, at) => [`.a/${at}.txt`, `${at}`])),
  );
  const tree = hub.bare.writeTree(undefined, [
    { path: RULE, mode: "100644", sha: hub.bare.writeBlob(ruleText()) },
  ]);
  hub.moveBranch("huge", hub.bare.writeCommit(tree, [hub.bare.tip("main")], "Huge", "dev"), {});
  const pull = hub.maintainer.open({ branch: "huge" });
  const run = () => runAction(hub, "gate", { event: pullEvent(hub, pull) });
  expect(await run()).toMatchObject({ code: 1, summary: expect.stringContaining("adds the rule `no-old`") });

  hub.maintainer.push("huge", { [ADR_PATH]: ruleAdrText() });
  hub.maintainer.edit(pull, LINK);
  expect(await run()).toMatchObject({ code: 2, summary: expect.stringContaining("3,000 files") });
  expect(hub.comments).toMatchObject([{ body: expect.stringContaining("cannot decide") }]);
});

test("a token that cannot write changes no verdict", async () => {
  const { hub, pull, run } = await opened(
    { files: LARGE, fork: true },
    { [ADR_PATH]: adrText(), [CONFIG]: "gate: { draft: commit }" },
  );
  const token = hub.token(READ_ONLY);
  const closed = await run({ token });
  expect(closed).toMatchObject({ code: 1, summary: expect.stringContaining("## Alternatives Considered") });
  expect(closed.log).toMatch(/::warning::The comment was not written/);
  expect(hub.writes().map(({ operation }) => operation)).toEqual(["issues/create-comment"]);

  await run();
  hub.maintainer.edit(pull, `ADR: ${hub.url}/visitor/shop/blob/main/${ADR_PATH}`);
  expect(await run({ token })).toMatchObject({ code: 0, log: expect.stringContaining("::warning::") });
});

test("Dependabot's pull request is judged by exit code and summary, and gets no draft", async () => {
  const { hub, pull, run } = await opened({ files: LARGE, body: `<blockquote>\n\n${LINK}\n\n</blockquote>` });
  pull.author = "dependabot[bot]";
  const { code, summary } = await run({ token: hub.token(READ_ONLY) });
  expect([code, summary.includes("links no ADR"), summary.includes("TODO")]).toEqual([1, true, false]);
});

test("a merge queue judges the pull request's own body and files, and writes nothing", async () => {
  const { hub, pull, run } = await opened({
    files: { ...LARGE, [ADR_PATH]: adrText() },
    body: `- [ ] ${LINK}`,
  });
  hub.maintainer.push("main", { [RULE]: ruleText() });
  const event = mergeGroupEvent(hub, pull);
  expect(await run({ event })).toMatchObject({ code: 1, log: expect.stringContaining("not ticked") });
  expect(hub.writes()).toEqual([]);
  hub.maintainer.tick(pull);
  expect((await run({ event })).code).toBe(0);
});

test("in a tree too large to list, the config and the ADR are still read", async () => {
  const base = { ".a": "", [CONFIG]: "gate: { maxAddedLines: 1 }", [ADR_PATH]: adrText() };
  const { hub, run } = await opened({ files: { "src/a.ts": sourceLines(2) }, body: LINK }, base);
  hub.settings.treeLimit = 1;
  expect(await run()).toMatchObject({ code: 0, outputs: { required: "true" } });
});

test("a label on a merged pull request passes, and nothing more is asked or written", async () => {
  const { hub, pull, run } = await opened({ files: LARGE });
  hub.maintainer.merge(pull);
  hub.maintainer.label(pull, "implementation");
  expect(await run()).toMatchObject({ code: 0, outputs: { required: "false", pass: "true" } });
  expect(hub.requests.map(({ operation }) => operation)).toEqual(["pulls/get"]);
});

test("a moved file for which GitHub has no diff is a pure move only if its blob is the same", async () => {
  const old = sourceLines(900, "old");
  for (const [content, code] of [
    [old, 0],
    [old + sourceLines(400), 1],
  ]) {
    const { hub, run } = await opened(
      { files: { "src/a.ts": null, "src/b.ts": content } },
      { "src/a.ts": old },
    );
    const { changes } = hub.bare;
    const noDiff = { additions: 0, deletions: 0, changes: 0, patch: undefined };
    hub.bare.changes = (...ends) => changes(...ends).map((file) => ({ ...file, ...noDiff }));
    expect((await run()).code).toBe(code);
  }
});

test.each([CONFIG, ".linter-miner/baseline", RULE])("a link at %s needs a decision", async (path) => {
  const hub = await startGitHub({ "lax.yml": "check: { ignore: [src] }" });
  const start = hub.bare.tip("main");
  const tree = hub.bare.writeTree(start, [{ path, mode: "120000", sha: hub.bare.writeBlob("../lax.yml") }]);
  hub.moveBranch("link", hub.bare.writeCommit(tree, [start], "Link", "dev"), {});
  const event = pullEvent(hub, hub.maintainer.open({ branch: "link" }));
  expect(await runAction(hub, "gate", { event })).toMatchObject({
    code: 1,
    summary: expect.stringContaining("changes the link or submodule"),
  });
});

test("a waiver shows in the comment with its reason, as text", async () => {
  const body = "ADR: none, only the table of rates, says @team";
  const { hub, run } = await opened({ files: LARGE, body }, { [CONFIG]: "gate: { waivers: true }" });
  expect(await run()).toMatchObject({ code: 0, outputs: { required: "true", pass: "true" } });
  expect(hub.comments).toMatchObject([{ body: expect.stringMatching(/waives.*only the table of rates/s) }]);
  expect(hub.comments[0].body.replace(/`[^`\n]*`/g, "")).not.toContain("@team");
});

test("a gate that advises says the same and fails nothing, even where it cannot decide", async () => {
  const { hub, run } = await opened({ files: LARGE }, { [CONFIG]: "gate: { mode: advise }" });
  const { code, outputs, log } = await run();
  expect([code, outputs.pass, log.includes("::error")]).toEqual([0, "false", false]);
  expect(hub.comments).toMatchObject([{ body: expect.stringMatching(/links no ADR.*fails nothing/s) }]);
  hub.inject({ operation: "pulls/list-files", status: 502, times: 99 });
  expect(await run()).toMatchObject({ code: 0, summary: expect.stringContaining("cannot decide") });
});

test("a fault that no ADR answers gets a comment too", async () => {
  const { hub, run } = await opened(
    { files: { [ADR_PATH]: null } },
    { [RULE]: ruleText(), [ADR_PATH]: ruleAdrText() },
  );
  expect(await run()).toMatchObject({ code: 1, outputs: { required: "false" } });
  expect(hub.comments).toMatchObject([{ body: expect.stringContaining("loses its ADR") }]);
});

describe("when it cannot decide", () => {
  test.each(["pulls/get", "pulls/list-files", "git/get-tree", "git/get-blob"])(
    "a failing %s fails the job",
    async (operation) => {
      const { hub, run } = await opened({ files: LARGE, body: LINK }, { [ADR_PATH]: adrText() });
      hub.inject({ operation, status: 502, times: 99 });
      expect(await run()).toMatchObject({
        code: 2,
        summary: expect.stringMatching(/cannot decide\n\nGitHub answered 502/),
      });
    },
  );

  test("an event with no pull request is named", async () => {
    const hub = await startGitHub();
    const { code, log } = await runAction(hub, "gate", { event: branchEvent(hub, "push") });
    expect([code, log]).toEqual([2, expect.stringContaining('The event "push" has no pull request')]);
  });
});

describe("the comment", () => {
  test.each([
    ["a create whose answer is lost", () => ({ after: true, status: 502 })],
    ["a create that fails", () => ({ status: 502 })],
    [
      "a second run at once",
      (hub, pull) => ({
        meanwhile: () => hub.addComment(pull, "<!-- linter-miner:gate -->", { login: "github-actions[bot]" }),
      }),
    ],
  ])("stays one after %s", async (_, fault) => {
    const { hub, pull, run } = await opened({ files: LARGE });
    hub.inject({ operation: "issues/create-comment", ...fault(hub, pull) });
    await run();
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining("is closed") }]);
  });

  test("is found past a page of others and under a personal token, and a copy of its marker is left alone", async () => {
    const { hub, pull, run } = await opened({ files: LARGE });
    for (let count = 0; count < 101; count++)
      hub.addComment(pull, "<!-- linter-miner:gate --> mine", { login: "visitor" });
    const token = hub.token(undefined, "person");
    await run({ token });
    await run({ token });
    expect([hub.comments.length, hub.comments[0].body, hub.writes()]).toEqual([
      102,
      "<!-- linter-miner:gate --> mine",
      [],
    ]);
  });

  test("keeps the author's text as text, and within the limit", async () => {
    const hostile = "@team fixes #1 <img src=x> \\`\\`\\` </details>";
    const body = `ADR: ${hostile}\n::error::forged\n\n${`${hostile}\n\n`.repeat(1300)}`;
    const { hub, run } = await opened({
      files: { "src/`@team\n::stop-commands::x.ts": sourceLines(101) },
      title: hostile,
      body,
    });
    const { code, log } = await run();
    const outsideCode = hub.comments[0].body.replace(/^(`{3,})\w*\n.*?^\1$/gms, "").replace(/`[^`\n]*`/g, "");
    expect(outsideCode).not.toMatch(/@team|#1|<img/);
    expect([code, log.match(/^::\w+/gm)]).toEqual([1, ["::error"]]);
  });
});

describe("a draft as a commit", () => {
  const base = { [CONFIG]: "gate: { draft: commit }" };

  test("is made once, does not pass, and stays away once its author removes it", async () => {
    const { hub, pull, run } = await opened({ files: LARGE }, base);
    expect((await run()).code).toBe(1);
    expect(hub.bare.read(pull.head, ADR_PATH)).toContain("[TODO:");
    expect(hub.comments[0].body).toContain("A draft is committed");
    hub.maintainer.edit(pull, LINK);
    expect(await run()).toMatchObject({ code: 1, log: expect.stringContaining("still a draft") });

    const head = hub.maintainer.push(pull.branch, { [ADR_PATH]: null });
    hub.maintainer.edit(pull, "");
    await run();
    expect(pull.head).toBe(head);
  });

  test("is never made on the default branch", async () => {
    const hub = await startGitHub(base);
    hub.maintainer.push("release", { a: "a" });
    const head = hub.maintainer.push("main", LARGE);
    const pull = hub.maintainer.open({ branch: "main", base: "release" });
    const { code } = await runAction(hub, "gate", { event: pullEvent(hub, pull) });
    expect([code, hub.bare.tip("main")]).toEqual([1, head]);
  });

  test("never overwrites a push, and falls back to the comment", async () => {
    const { hub, pull, run } = await opened({ files: LARGE }, base);
    hub.inject({
      operation: "git/update-ref",
      meanwhile: () => hub.maintainer.push(pull.branch, { a: "mine" }),
    });
    await run();
    expect([hub.bare.read(pull.head, "a"), hub.bare.find(`${pull.head}:${ADR_PATH}`)]).toEqual([
      "mine",
      undefined,
    ]);

    const { code, log } = await run({ token: hub.token({ ...READ_ONLY, "pull-requests": "write" }) });
    expect([code, log]).toEqual([1, expect.stringContaining("::warning::The draft was not written")]);
    expect(hub.comments).toMatchObject([{ body: expect.stringContaining("Save the draft below") }]);
  });
});

describe("a model's advice", () => {
  const KEY = "a-key-of-some-length";
  const departure = { decision: "put orders on a queue", line: "export const line3 = 3;", why: "No queue." };
  async function advised(script) {
    const { model, requests } = await startModel("openai-compatible", script);
    const { hub, pull, run } = await opened({ files: { ...LARGE, [ADR_PATH]: adrText() }, body: LINK });
    const options = {
      inputs: { model: model.name, "base-url": model.baseUrl },
      env: { LINTER_MINER_API_KEY: KEY },
    };
    return { hub, pull, requests, run: (more = {}) => run({ ...options, ...more }) };
  }

  test("is a comment and never the verdict, and is asked for once for each diff", async () => {
    const { hub, pull, requests, run } = await advised([
      call("report_departures", { departures: [departure] }),
    ]);
    expect(await run()).toMatchObject({ code: 0, summary: expect.stringContaining("`src/queue.ts:4` adds") });
    expect(hub.comments).toMatchObject([{ body: expect.stringMatching(/gate passes.*No queue/s) }]);
    await run();
    expect([requests.length, hub.writes()]).toEqual([1, []]);
    hub.maintainer.push(pull.branch, { "src/more.ts": "queue();\n" });
    await run();
    expect(hub.comments[0].body).not.toContain("No queue");
  });

  test("costs a warning where the model fails or is misnamed, and shows no key", async () => {
    const { hub, run } = await advised(() => ({ status: 401, message: `Wrong key ${KEY}` }));
    for (const more of [{}, { inputs: { model: "nonsense" } }]) {
      const { code, log, summary } = await run(more);
      expect([code, log]).toEqual([0, expect.stringContaining("::warning::")]);
      expect(log + summary).not.toContain(KEY);
    }
    expect(hub.comments).toEqual([]);
  });
});
