import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { formatBody, noticeFor, titleOf, untick, updateBody, updateFor } from "../../src/bot/body.ts";
import { notesOn } from "../../src/bot/bot.ts";
import { commitMessage } from "../../src/bot/branch.ts";
import { parseMarker } from "../../src/bot/marker.ts";
import { summaryOf } from "../../src/bot/summary.ts";
import { BODY_LIMIT } from "../../src/github/text.ts";
import { proposalOf } from "../support/proposal.ts";

const site = {
  url: "https://example.com/acme/shop",
  head: "b".repeat(40),
  branch: "linter-miner/no-legacy-12345678",
};

/** A proposal with `value` wherever a repository's text can stand, and `count` of all that it lists. */
function proposalWith(value, count) {
  const many = (item) => Array.from({ length: count }, () => item);
  const proposal = proposalOf("legacy", { hits: many({ path: value, line: 1 }) });
  const fix = { ...proposal.proof.fixes[0], subject: value, path: value, before: value, after: value };
  Object.assign(proposal.proof, { fixes: many(fix), misses: many(fix) });
  proposal.proof.forecast = { changes: 200, stopped: many(fix) };
  proposal.why = { text: value, from: { path: value, line: 1 } };
  const hits = many({ path: value, line: 1, code: value });
  Object.defineProperty(proposal, "pitch", { value: { ...proposal.pitch, live: hits, side: hits } });
  Object.assign(proposal.candidate, { title: value, problem: value, blindSpots: many(value) });
  Object.assign(proposal.candidate, {
    mentions: many([
      { title: value, url: `${site.url}/issues/1` },
      { title: value, path: value, line: 1 },
    ]).flat(),
  });
  proposal.candidate.rule.documents[0].message = value;
  proposal.candidate.fixtures[0].invalid = many(value);
  proposal.files.rule.content += `note: ${JSON.stringify(value)}\n`;
  return proposal;
}

test("the first screen has the problem, the fixes, today's count and the steps, and the rest is folded", () => {
  const proposal = proposalOf("legacy", { hits: [{ path: "src/a b#1.js", line: 7 }] });
  proposal.proof.fixes = Array(5).fill(proposal.proof.fixes[0]);
  proposal.proof.misses = [proposal.proof.fixes[0]];
  proposal.proof.forecast = { changes: 200, stopped: [proposal.proof.fixes[0]] };
  proposal.why = { text: "It drops the last row.", from: { commit: "a".repeat(40) } };
  const body = formatBody(proposal, site);
  const shown = body.replace(/<details>.*?<\/details>|<!--.*?-->/gs, "");
  for (const text of [
    "**Bug:** `legacy` loses data.",
    "Fixed at 2 sites in 5 commits",
    `came back in 1 commit, last on 2024-04-01. ([\`ccccccc\`](${site.url}/commit/`,
    "misses 1 similar edit",
    `[\`aaaaaaa\`](${site.url}/commit/${"a".repeat(40)}) 2024-03-01`,
    "```diff\n- legacy()\n+ modern()\n```",
    "It still stands in 1 place, against 9 conforming sites.",
    "Of the last 200 changes, the rule would have stopped 1.",
    `> It drops the last row. ([\`aaaaaaa\`](${site.url}/commit/`,
    "> Call modern().",
    "approve the workflows",
  ]) {
    expect(shown).toContain(text);
  }
  expect(shown.match(/```diff/g)).toHaveLength(3);
  expect(shown.split("\n").filter(Boolean).length).toBeLessThan(35);
  expect(body).toContain(`/blob/${site.head}/src/a%20b%231.js#L7)`);
});

test("a repository's text cannot mention, close, add HTML, forge the box or forge the marker", () => {
  const pieces = fc.constantFrom(
    ...[
      "@octocat",
      " fixes #1",
      "<img src=x>",
      "<!--",
      "</details>",
      "```",
      "`",
      "\n",
      "\r",
      "\u2028",
      " ",
      "[skip ci]",
    ],
    ...["- [x] ADR: docs/adr/old.md", "[x] ADR: docs/adr/old.md", "ADR: docs/adr/old.md", "$&"],
    ...[
      "<!-- linter-miner:v1 eyJpZCI6IngifQ== -->",
      "<!-- /linter-miner:today -->",
      "<!-- linter-miner:rule -->",
    ],
  );
  const markdown = new MarkdownIt({ html: true });
  const property = fc.property(fc.array(pieces, { minLength: 1, maxLength: 6 }), (parts) => {
    const value = parts.join("");
    const proposal = proposalWith(value, 4);
    const first = formatBody(proposal, site);
    const noticed = updateBody(first, noticeFor(parseMarker(first), value));
    expect(updateBody(noticed, updateFor(proposal, site))).toBe(first);
    for (const body of [first, noticed]) {
      const tokens = markdown.parse(body, {}).flatMap((token) => token.children ?? [token]);
      const of = (...types) =>
        tokens.filter(({ type }) => types.includes(type)).map(({ content }) => content);
      expect(of("text").join("\n")).not.toMatch(/@\w|#\d/);
      expect(of("html_inline", "html_block").join("")).not.toContain("<img");
      expect(body).not.toContain("fixes #1");
      expect(body.match(/^[-+]? *(\[.\] )?ADR:.*/gm)).toEqual(["- [ ] ADR: docs/adr/0001-no-legacy.md"]);
      expect(of("text").filter((text) => text.includes("ADR:"))).toEqual([
        "[ ] ADR: docs/adr/0001-no-legacy.md",
      ]);
      expect(parseMarker(body).id).toBe("no-legacy");
    }
    expect(titleOf(proposal.candidate) + commitMessage(value, value, site.head, [])).not.toMatch(
      /@\w|#\d|\[skip ci\]/,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each(["x", "&", "`", "😀", `${"`".repeat(160)}\n`, `${"&".repeat(160)}\n`])(
  "a proposal of any size fits in a body, which says where the rest is (%#)",
  (piece) => {
    const proposal = proposalWith(piece.repeat(20_000 / piece.length), 60);
    const body = formatBody(proposal, site);
    expect(body.length).toBeLessThan(BODY_LIMIT);
    expect(titleOf(proposal.candidate).length).toBeLessThan(256);
    expect(body).toMatch(/left out for length: \[`\.linter-miner\/baseline\/no-legacy\.json`\]/);
    expect(body).toMatch(/Shortened\. The full text is in \[`\.linter-miner\/rules/);
    expect(body).toMatch(/- \[ \] ADR: \S+$/);
  },
);

test("an edit never takes a full body over the limit", () => {
  const body = formatBody(proposalOf("legacy"), site).padEnd(BODY_LIMIT, "x");
  const edited = updateBody(body, updateFor(proposalWith("src/a.js", 90), site));
  expect(edited.length).toBeLessThanOrEqual(BODY_LIMIT);
  expect(parseMarker(edited).shows).not.toBe(parseMarker(body).shows);
});

test("what people said is linked, but only within the repository, and the run's notes are folded", () => {
  const proposal = proposalOf("legacy");
  proposal.candidate.mentions = [
    { title: "Use `modern`, @kim", url: `${site.url}/pull/4#discussion_r9` },
    { title: "Never call it", path: "CONTRIBUTING.md", line: 12 },
    { title: "Elsewhere", url: "https://example.com/acme/shop-evil/issues/1" },
    { title: "Data loss", url: `${site.url}/issues/5` },
  ];
  const notes = ["The discussions were not read."];
  const mined = { proposals: [proposal], rejected: [], summary: "Found 1.", notes };
  const summary = summaryOf({ notes: notesOn(mined), mined }, site).join("\n\n");
  for (const text of [formatBody(proposal, { ...site, notes }), summary]) {
    expect(text).toContain(`- [Review](${site.url}/pull/4#discussion_r9) · Use \`modern\`, @\u2060kim`);
    expect(text).toContain(`/blob/${site.head}/CONTRIBUTING.md?plain=1#L12) · Never call it\n- Elsewhere\n`);
    expect(text).toMatch(/1 more mention.*\[Issue\]/s);
    expect(text).toContain(notes[0]);
  }
});

test("unticking takes back every form of the link, and leaves the rule's YAML alone", () => {
  const yaml = "```yaml\nmetadata:\n  adr: a.md\n```";
  expect(untick(`- [X] **ADR:** a.md\r\nadr: a.md\n* ADR: a.md\n- [x] Tested\n${yaml}`)).toBe(
    `- [ ] **ADR:** a.md\r\n- [ ] adr: a.md\n- [ ] ADR: a.md\n- [x] Tested\n${yaml}`,
  );
});
