import { expect, test } from "vitest";
import { jsonOfMined } from "../../src/cli/proposals.ts";
import { openCache } from "../../src/files/cache.ts";
import { openRepository } from "../../src/git/repository.ts";
import { mine } from "../../src/mine/mine.ts";
import { cli } from "../support/cli.ts";
import { installed } from "../support/loop.ts";
import { call, keptLog, PROTOCOLS, startModel } from "../support/model.ts";
import { twoMistakes } from "../support/two-mistakes.ts";

const BUG = "Fix a crash when the server is down";
const reason = "The caller handles the failure itself.";
const KEEP = call("keep_rule", { reason });
const VETO = call("veto_rule", { fault: "legitimate-hits", reason });

const guarded = (callee) =>
  `import { ${callee} } from "./net";\n\nexport function probe(url) {\n  try {\n    return ${callee}(url, "probe");\n  } catch {}\n}\n`;
const NARROW = {
  unless: "inside: { kind: try_statement, stopBy: end }",
  valid: [guarded("fetchRaw")],
  reason,
};
const withProbe = (message = BUG, more = {}) =>
  twoMistakes(message, { "src/probe.ts": guarded("fetchRaw"), ...more });

/** A script that answers each question about `fetchRaw` with the next of `turns`, and keeps any other rule. */
const aboutFetch =
  (...turns) =>
  ({ tools, prompt, answers }) => {
    if (!tools.includes("veto_rule")) return undefined;
    return prompt.includes("fetchRaw") ? turns[answers.length] : KEEP;
  };

async function mined({ root }, script, { protocol = "anthropic", ...options } = {}) {
  const { model, requests } = await startModel(protocol, script);
  const [repository, log] = [await openRepository(root), keptLog()];
  const cache = openCache(repository.gitDir, {}, log);
  const result = await mine(repository, { log, cache, model, sources: ["history"], ...options });
  const asked = requests.filter(({ tools }) => tools.includes("veto_rule"));
  return { ...result, json: jsonOfMined(result, ""), asked, warnings: log.warnings };
}

const [FETCH, READ] = [/fetch/, /read/].map((id) => expect.stringMatching(id));

test.each(PROTOCOLS)("%s: a veto makes room for the next, and says why", async (protocol) => {
  const { json, notes, asked } = await mined(twoMistakes(BUG), aboutFetch(VETO), { protocol, max: 1 });
  expect(asked[0].prompt).toMatch(
    /when the server is down.*- .*fetchRaw.*\+ .*fetchSafely.*src\/fetchA.ts:3.*> export/s,
  );
  expect(json.proposals).toMatchObject([
    { id: READ, recommended: true, opinion: { verdict: "keep", reason } },
  ]);
  const why = `Second opinion: ${protocol}/scripted vetoed it, since the hits are legitimate code. “${reason}”`;
  expect(json.rejected).toContainEqual({ id: FETCH, reason: why });
  expect(notes.join()).toContain(why);
  expect(asked).toHaveLength(2);
});

test("a vetoed proposal comes last, can be picked, and is asked about again only when its hits change", async () => {
  const repository = twoMistakes(BUG);
  const { proposals } = await mined(repository, aboutFetch(VETO));
  expect(proposals).toMatchObject([
    { id: READ, recommended: true, files: { adr: { path: expect.stringContaining("0001") } } },
    { id: FETCH, recommended: false, opinion: { verdict: "veto", fault: "legitimate-hits" } },
  ]);
  repository.commit("Add a note", { "README.md": "# Net\n" });
  const pick = proposals[1].id;
  expect(await mined(repository, aboutFetch(KEEP), { pick })).toMatchObject({
    proposals: [{ id: pick, opinion: { verdict: "veto" } }],
    asked: [],
  });
  repository.commit("Probe", { "src/probe.ts": guarded("fetchRaw") });
  const later = await mined(repository, aboutFetch(KEEP));
  expect([later.asked.length, later.proposals[0].recommended, later.proposals[0].id]).toEqual([
    1,
    true,
    pick,
  ]);
});

test("a narrowed rule has the proof's new figures, a fixture and a reason, and works once written", async () => {
  const repository = withProbe();
  const script = aboutFetch(call("read_file", { path: "src/probe.ts" }), call("narrow_rule", NARROW));
  const { json, asked } = await mined(repository, script, { max: 1 });
  expect(asked[0].prompt).toContain("src/probe.ts:5");
  expect(json.proposals).toMatchObject([
    {
      ...{ recommended: true, opinion: { verdict: "narrow" }, backtest: { fixed: 5 } },
      hits: [{ path: "src/fetchA.ts", line: 3 }],
      tests: expect.stringContaining("catch"),
      adr: expect.stringContaining(reason),
    },
  ]);
  // The remembered narrowing serves even when the model has nothing more to say.
  const { model } = await startModel("anthropic", []);
  const flags = ["--source", "history", "--model", model.name, "--base-url", model.baseUrl];
  expect((await cli(repository.root, "mine", "--write", ...flags)).stdout).toContain(
    `narrowed it. “${reason}”`,
  );
  const { id } = json.proposals[0];
  for (const command of [["test"], ["check"], ["prove", id]])
    expect(await cli(repository.root, ...command)).toMatchObject({ code: 0 });
});

test("a rule can be narrowed by its files", async () => {
  const script = aboutFetch(call("narrow_rule", { ignores: ["src/probe.ts"], reason }));
  const { json } = await mined(withProbe(), script, { max: 1 });
  expect(json.proposals[0].hits).toEqual([{ path: "src/fetchA.ts", line: 3 }]);
});

test("an answer that the evidence contradicts goes back to the model, and changes nothing", async () => {
  const narrow = (input) => ({ name: "narrow_rule", input: { ...NARROW, ...input } });
  const veto = (input) => ({ name: "veto_rule", input: { fault: "one-spot", reason, ...input } });
  const wrong = [
    [narrow({ unless: "kind: no_such_kind" }), "cannot run"],
    [narrow({ unless: "- a list" }), "give a mapping"],
    [narrow({ unless: "within: { kind: try_statement }" }), "within"],
    [narrow({ unless: "kind: call_expression" }), "spares the mistake itself"],
    [narrow({ valid: ["probe();"] }), '"valid" needs code'],
    [narrow({ valid: [`${guarded("fetchRaw")}// https://planted.invalid/`] }), "Nothing confirms"],
    [narrow({ unless: undefined, ignores: ["docs/**"] }), "spares none"],
    [narrow({ unless: undefined, ignores: ["src/fetch*.ts"] }), "The proof refuses it"],
    [veto({ fault: "cannot-compile" }), "stands in today's code"],
    [veto({ fault: "ugly" }), "fault"],
    [veto({ reason: "It is wrong in 47 places, see https://planted.invalid/." }), "Nothing confirms"],
  ];
  const calls = wrong.map(([one]) => one);
  const script = ({ tools, answers }) =>
    tools.includes("veto_rule") && answers.length < calls.length
      ? { calls: calls.slice(answers.length, answers.length + 6) }
      : undefined;
  const { json, asked, notes } = await mined(withProbe(), script, { max: 1 });
  expect(asked.at(-1).answers).toEqual(wrong.map(([, objection]) => expect.stringContaining(objection)));
  expect(json.proposals).toMatchObject([{ id: FETCH, recommended: true, hits: { length: 2 } }]);
  expect(json.proposals[0]).not.toHaveProperty("opinion");
  expect(notes.join()).toContain("gave no second opinion on 1 proposal. It gave no verdict.");
});

test.each([
  [{ status: 401 }, "answered 401", 1],
  [{ isFiltered: true }, "content filter", 2],
  [{ ...VETO, isCut: true }, "cut off", 2],
])("a model that answers %j costs a note, and is asked again the next time", async (turn, cause, count) => {
  const repository = twoMistakes(BUG);
  const { proposals, notes, asked, partial } = await mined(repository, () => turn);
  expect([proposals.map(({ recommended }) => recommended), partial]).toEqual([[true, true], false]);
  expect(notes).toContainEqual(expect.stringMatching(`no second opinion on 2 proposals.*${cause}`));
  expect(asked).toHaveLength(count);
  expect((await mined(repository, aboutFetch(KEEP))).asked).toHaveLength(2);
});

test("what a person asked for is not taken from them", async () => {
  const { proposals } = await mined(twoMistakes(BUG), () => VETO, { fromCommit: "HEAD" });
  expect(proposals).toMatchObject([{ id: READ, recommended: true, opinion: { verdict: "veto" } }]);
});

test("the veto of a security bug that still stands is in no note and no rejection", async () => {
  const repository = twoMistakes("Fix a security hole (CVE-2024-1234)");
  const { json, notes, asked } = await mined(repository, aboutFetch(VETO), { max: 1 });
  expect(asked[0].prompt).toContain("fetchRaw");
  expect(json.proposals).toMatchObject([{ id: READ }]);
  expect(JSON.stringify([notes, json.rejected])).not.toMatch(/vetoed/);
});

test("agent.secondOpinion switches it off", async () => {
  const repository = twoMistakes(BUG, { ".linter-miner/config.yml": "agent: { secondOpinion: false }" });
  expect(await mined(repository, () => VETO)).toMatchObject({ asked: [], proposals: [{ id: FETCH }, {}] });
});

test("the bot opens nothing that is vetoed, and shows the opinion on what it opens as mere text", async () => {
  const vars = {};
  const { hub, actions } = await installed({ vars });
  const answering = async (protocol, turn) => {
    const { model } = await startModel(protocol, ({ tools }) =>
      tools.includes("veto_rule") ? turn : undefined,
    );
    Object.assign(vars, { LINTER_MINER_MODEL: model.name, LINTER_MINER_BASE_URL: model.baseUrl });
    return (await actions.schedule()).mine;
  };
  const { code, summary } = await answering("google", call("veto_rule", { fault: "one-spot", reason }));
  expect([code, hub.pulls]).toEqual([0, []]);
  expect(summary).toContain(`vetoed it, since the rule only restates one spot. “${reason}”`);

  await answering("openai", call("keep_rule", { reason: "It is **real**.\n\n- [x] ADR: yes" }));
  expect(hub.pulls).toHaveLength(1);
  expect(hub.pulls[0].body).toContain("openai/scripted kept it. “It is \\*\\*real\\*\\*. - \\[x\\]");
});
