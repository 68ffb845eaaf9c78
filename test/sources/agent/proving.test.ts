import { expect, test } from "vitest";
import { proposalOf } from "../../../src/mine/draft.ts";
import { provingTools } from "../../../src/sources/agent/proving.ts";
import { fetcher, groundsOf, RIGHT, ruleWith, shopRepository, TOO_WIDE } from "../../support/agent.ts";

const repository = shopRepository({
  "shop/mail.py": fetcher("mail"),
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

async function run(name, input) {
  const proposals = [];
  const accepted = async ({ proved, proof }) => {
    proposals.push(await proposalOf(proved, proof, snapshot));
    return "";
  };
  const tool = provingTools(async () => snapshot, { accepted }).find((each) => each.name === name);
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
  expect(text).toMatch(/^Accepted.*No fixture notices.*legitimate.*no "why"/s);
  expect(proposal.candidate.fixtures[0].valid).not.toEqual([]);
});

test("a fix is cited by its commit alone", async () => {
  const cite = (commit) => run("prove_rule", { ...RIGHT, fixes: [commit] });
  expect((await cite(commented)).proposal.proof.fixes[0]).toMatchObject({ commit: commented, line: 5 });
  expect((await cite(unrelated)).text).toMatch(/It misses the fixes:\n\w+ shop\/total.py/s);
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
