import pc from "picocolors";
import { expect, test } from "vitest";
import { summaryOf } from "../../src/bot/summary.ts";
import { jsonOfMined, proposalsText } from "../../src/cli/proposals.ts";
import { pitchOf } from "../../src/mine/pitch.ts";
import { summaryOf as sentenceOf } from "../../src/mine/summary.ts";
import { proposalOf } from "../support/proposal.ts";

const [C, D] = ["c".repeat(40), "d".repeat(40)];
const stopped = { commit: D, date: "2024-05-01", subject: "Add a cart" };

function minedOf() {
  const best = proposalOf("legacy", {
    hits: [
      { path: "bench/a.js", line: 1 },
      { path: "src/a.js", line: 2 },
    ],
  });
  best.proof.timeline.push({ ...stopped, kind: "came-back", sites: 1 });
  best.proof.backtest.cameBack = 2;
  best.proof.forecast = { changes: 200, stopped: [stopped] };
  const sources = new Map([
    ["bench/a.js", "legacy(0)"],
    ["src/a.js", "\r\n  legacy(1);\r\n"],
  ]);
  const why = { text: "It drops a row.", from: { commit: "a".repeat(40) } };
  return {
    proposals: [
      { ...best, why, pitch: pitchOf(best.proof, sources) },
      { ...proposalOf("older"), recommended: false },
    ],
    themes: [
      { remedy: "modern", words: [], commits: [stopped], rule: "no-legacy" },
      { remedy: "toPosix", words: ["windows"], commits: [stopped], rule: null },
    ],
    rejected: [],
    summary: "Two.",
  };
}

test("a proposal that was picked says nothing of what the bot would do with the others", () => {
  const mined = { ...minedOf(), proposals: minedOf().proposals.slice(1) };
  expect(proposalsText(mined, { written: [], isPicked: true }, pc.createColors(false))).toMatch(
    /\n\nIt is not recommended\.$/,
  );
});

test("the terminal has the pitch, then the others briefly, then the themes with no rule", () => {
  expect(proposalsText(minedOf(), { written: [], isPicked: false }, pc.createColors(false))).toContain(
    `1. no-legacy (bug, error, from history)
   Use \`modern\` instead of \`legacy\`
   Why: “It drops a row.” (aaaaaaaaaa)
   Fixed at 2 sites in 1 commit by 1 author.
     aaaaaaaaaa 2024-03-01 Mend it
       - legacy()
       + modern()
   It came back in 2 commits, last on 2024-05-01.
     dddddddddd 2024-05-01 Add a cart
     cccccccccc 2024-04-01 Add a till
   It still stands in 1 place, against 9 conforming sites.
     src/a.js:2  legacy(1);
   Benchmarks, scripts, examples and docs have 1 hit.
     bench/a.js:1  legacy(0)
   Of the last 200 changes, the rule would have stopped 1.
     dddddddddd 2024-05-01 Add a cart

Not recommended. These hold, but are less likely to be worth a rule. \`linter-miner mine --pick ID\` takes one.
2. no-older (bug, error, from history)
   Use \`modern\` instead of \`older\`
   Fixed at 2 sites in 1 commit by 1 author. It stands nowhere today, against 9 conforming sites.

Themes with no rule yet. Bug fixes keep adding these.
toPosix, added in 1 commit, about windows
  dddddddddd 2024-05-01 Add a cart

Two.`,
  );
});

test("the JSON has the reason, the forecast, the commits and the themes", () => {
  expect(jsonOfMined(minedOf(), C)).toMatchObject({
    proposals: [
      {
        recommended: true,
        why: { text: "It drops a row.", source: "a".repeat(40) },
        forecast: { changes: 200, stopped: 1 },
        commits: { cameBack: [D, C], stopped: [D] },
        hits: [{ path: "bench/a.js", side: true }, { path: "src/a.js" }],
      },
      { recommended: false, why: null },
    ],
    themes: [{ rule: "no-legacy" }, { remedy: "toPosix", words: ["windows"], commits: [D], rule: null }],
  });
});

test("the job summary has the body of a recommended proposal, and folds that of another", () => {
  const summary = summaryOf(
    { notes: [], mined: minedOf() },
    { url: "https://example.com/a/b", head: C },
  ).join("\n");
  expect(summary).toMatch(
    /#L2\) `legacy\(1\);`.*- \[ \] ADR: \S+no-legacy.*## Not recommended.*`no-older`: /s,
  );
  expect(summary).toMatch(/In full.*0001-no-older/s);
});

test("with none recommended, the summary says so", () => {
  const snapshot = { history: { commits: [{}], unread: 0 }, sourcePaths: [] };
  expect(sentenceOf(snapshot, minedOf().proposals.slice(1), [], false)).toContain("None is recommended");
});

test("the diff of a long fix shows the line that changed", () => {
  const mined = minedOf();
  const lead = Array.from({ length: 9 }, (_, index) => `step(${index})\n`).join("");
  Object.assign(mined.proposals[0].proof.fixes[0], { before: `${lead}legacy()`, after: `${lead}modern()` });
  expect(proposalsText(mined, { written: [], isPicked: false }, pc.createColors(false))).toContain(
    "+ modern()",
  );
});

test("a hit on a line that only opens a block is shown with the next line", () => {
  const { proof } = proposalOf("legacy", { hits: [{ path: "src/a.go", line: 1 }] });
  const pitch = pitchOf(proof, new Map([["src/a.go", "if !ok {\n\treturn nil\n}\n"]]));
  expect(pitch.live[0].code).toBe("if !ok { return nil");
});
