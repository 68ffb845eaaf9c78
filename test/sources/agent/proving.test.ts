import { expect, test } from "vitest";
import { proposalOf } from "../../../src/mine/draft.ts";
import { prove } from "../../../src/prove/prove.ts";
import { candidateOf } from "../../../src/rule/written.ts";
import { provingTools } from "../../../src/sources/agent/proving.ts";
import { readRule } from "../../../src/sources/agent/submission.ts";
import { fetcher, groundsOf, RIGHT, ruleWith, shopRepository, TOO_WIDE } from "../../support/agent.ts";
import { makeRepository } from "../../support/repository.ts";

const repository = shopRepository({
  "shop/mail.py": fetcher("mail"),
  "shop/feed.py": 'KIND = "text/csv"\nHOME = "https://planted.invalid/a"\nitems = session.http.json(47)\n',
  "NOTES.md": `# Notes\n\nWithout a timeout, one slow server\nstalls the whole shop.\n${"\n".repeat(40)}Tabs look wrong in some editors.\n`,
});
const commented = repository.commit("Limit the wait\n\nA dead server kept the\nworker busy for ever.", {
  "shop/mail.py": fetcher("mail", ", timeout=5").replace(
    "    page",
    "    # The relay never\n    # closes its socket.\n    page",
  ),
});
const unrelated = repository.commit("Fix a crash on no total", { "shop/total.py": "TOTAL = 0\n" });
const snapshot = await groundsOf(repository);

async function run(name, input, grounds = snapshot) {
  const proposals = [];
  const accepted = async ({ proved, proof }) => {
    proposals.push(await proposalOf(proved, proof, grounds));
    return "";
  };
  const tool = provingTools(async () => grounds, { accepted }).find((each) => each.name === name);
  return { ...(await tool.run(input)), proposal: proposals[0] };
}

const quoting = (quote, source) => run("prove_rule", { ...RIGHT, nature: "bug", why: { quote, source } });

test.each([
  ["A dead server kept the worker busy for ever.", commented.slice(0, 8), { commit: commented }],
  ["The relay never closes its socket.", commented, { commit: commented }],
  ["one slow server stalls the whole shop.", "./NOTES.md", { path: "NOTES.md", line: 3 }],
])("%j is found, and becomes the proposal's reason", async (text, source, from) => {
  const { proposal } = await quoting(text, source);
  expect(proposal.why).toEqual({ text, from });
  expect(proposal.files.adr.content).toContain("This is a bug.");
  expect(proposal.files.rule.content).toContain("severity: error");
});

test.each([
  ["A dead server crashes the worker.", commented, "not in the message"],
  ["A dead server kept the worker busy", repository.fixes[0], "not in the message"],
  ["Fix a crash on no total", unrelated, "ended none of its findings"],
  ["Tabs look wrong in some editors.", "NOTES.md", "names nothing"],
  ["One fast server stalls the shop.", "NOTES.md", "not in NOTES.md"],
  ["One fast server stalls the shop.", "none.md", "nor a tracked file"],
  ["Read more at http://127.0.0.1/x", "NOTES.md", "holds a link"],
])("%j is no reason", async (quote, source, cause) => {
  expect(await quoting(quote, source)).toMatchObject({
    proposal: undefined,
    text: expect.stringContaining(cause),
  });
});

test("a rule is not refused for want of near misses, and the model is told what the proof cannot see", async () => {
  const rule = ruleWith("requests.get($URL)", {
    more: "  not: { inside: { kind: class_definition, stopBy: end } }\n",
  });
  const { text, proposal } = await run("prove_rule", { rule, invalid: RIGHT.invalid });
  expect(text).toMatch(/^Accepted.*You need not act[^\n]*:\n- .*legitimate.*no "why"/s);
  expect(proposal.candidate.fixtures[0].valid).not.toEqual([]);
});

test("a fix is cited by its commit alone", async () => {
  const cite = (commit) => run("prove_rule", { ...RIGHT, fixes: [commit] });
  expect((await cite(commented)).proposal.proof.fixes[0]).toMatchObject({ commit: commented, line: 5 });
  expect((await cite(unrelated)).text).toMatch(
    /It misses the fixes:\n\w+ shop\/total.py:1: missed\. It does not fire/s,
  );
});

test("a trial tells which fixes a rule catches, and pages through its hits", async () => {
  const { text } = await run("try_rule", { rule: RIGHT.rule, commits: [commented, unrelated], context: 0 });
  expect(text).toMatch(/^1 hit\.\n\w+: caught, at 1 site\.\n\w+: missed\..*\nreport\/daily.py:5: page =/);
  const pages = [];
  for (const page of [1, 2, 3])
    pages.push((await run("try_rule", { rule: TOO_WIDE.rule, context: 10, page })).text);
  expect(pages[0]).toMatch(/^8 hits\. By folder: shop\/ 7, report\/ 1\..*5 more\. Ask for page 2\.$/s);
  expect(new Set(pages.join("\n").match(/^\S+\.py:\d+$/gm)).size).toBe(8);
});

test.each([
  ["It hangs on `text/csv`, and in `http.json`.", /^Accepted/],
  ["It hangs on `text/tsv`.", /^Refused\.\n- Nothing confirms `text\/tsv`/],
  ["It hangs on text/csv.", /^Refused\.\n- Nothing confirms `text\/csv`/],
  ["It hung `47` times.", /^Refused\.\n- Nothing confirms `47`/],
  ["See `https://planted.invalid/a`.", /^Refused\.\n- Nothing confirms/],
])("code that the sources have is confirmed: %j", async (problem, reply) => {
  expect((await run("prove_rule", { ...RIGHT, problem })).text).toMatch(reply);
});

test("conforming sites are given only with what they are", async () => {
  expect((await run("prove_rule", RIGHT)).text).toMatch(
    /1 hit and \d+ conforming sites \(calls of `requests.get` that/,
  );
  const { text } = await run("prove_rule", { rule: ruleWith("TOTAL = 0"), invalid: ["TOTAL = 0"] });
  expect(text).toContain("Today: 1 hit. History");
  expect(text).not.toContain("conforming");
});

const SPRINTF = 'addr := fmt.Sprintf("%s:%d", h, p)';
const FORMS = {
  go: [
    (line) => `package a\n\nfunc f() {\n\tstart()\n${line && `\t${line}\n`}\tstop()\n}\n`,
    SPRINTF,
    `{ context: 'func f() { fmt.Sprintf("%s:%d", $H, $P) }', selector: call_expression }`,
  ],
  py: [
    (line) => `def f(self):\n    ${line}\n`,
    'self.session.http.headers = {"User-Agent": agents.FIREFOX}',
    "$S.headers = $V",
  ],
};

async function edited(language, after) {
  const [fileWith, before, pattern] = FORMS[language];
  const own = makeRepository({ [`a.${language}`]: fileWith(before) });
  const commit = own.commit("Fix the connection", { [`a.${language}`]: fileWith(after) });
  const rule = `id: mistake\nlanguage: ${language}\nmessage: Do not.\nrule:\n  pattern: ${pattern}\n`;
  return { commit, rule, invalid: [fileWith(before)], grounds: await groundsOf(own) };
}

test.each([
  ["go", "addr := net.JoinHostPort(h, strconv.Itoa(p))"],
  ["py", 'self.session.http.headers.update({"Referer": self.url})'],
])("a cited commit that rewrote a finding fixed it: %s", async (language, after) => {
  const { commit, grounds, ...given } = await edited(language, after);
  expect((await run("prove_rule", { ...given, fixes: [commit] }, grounds)).text).toMatch(
    /^Accepted.*fixed 1/s,
  );
  expect((await run("prove_rule", given, grounds)).text).toContain("fixed 0");
  const written = { ...candidateOf(readRule(given.rule), []), fixedIn: [commit] };
  const fixedFor = async (candidate) => (await prove(candidate, grounds)).proof.backtest.fixed;
  expect([await fixedFor(written), await fixedFor({ ...written, traits: {} })]).toEqual([1, 0]);
});

test.each(["", "// The caller dials."])("both tools say that %j deleted the finding", async (after) => {
  const { commit, grounds, ...given } = await edited("go", after);
  const reason = "the commit deleted that code";
  expect((await run("try_rule", { ...given, commits: [commit] }, grounds)).text).toContain(reason);
  expect((await run("prove_rule", { ...given, fixes: [commit] }, grounds)).text).toContain(reason);
});

test("a hit in what a commit wrote is not called a miss", async () => {
  const { text } = await run("try_rule", { rule: ruleWith("TOTAL = 0"), commits: [unrelated] });
  expect(text).toMatch(/: it fires on code that this commit wrote.*worth submitting/);
});
