import { expect, test } from "vitest";
import { addressOf } from "../../src/gate/pull.ts";
import { judge } from "../../src/gate/verdict.ts";
import { adrText, ADR_PATH as P } from "../support/adr.ts";
import { treeOf } from "../support/tree.ts";

const SPACED = "docs/adr/0002 café (new).md";
const tree = treeOf(
  Object.fromEntries(
    [P, SPACED, "docs/adr/0003-a.md", "web/adr/0003-b.md", "docs/adr/README.md", "docs/notes.md"].map(
      (path) => [path, adrText()],
    ),
  ),
);
const verdictOn = (body) =>
  judge({
    body,
    labels: ["implementation"],
    changes: [],
    base: tree,
    head: tree,
    addresses: ["github.com/acme/shop"],
  });

test.each([
  `ADR: ${P}`,
  `Intro\r\nADR: ${P}\r\nMore`,
  `\ufeffadr:${P.toUpperCase()}`,
  `**ADR:** \`${P}\`.`,
  `_ADR_: ./${P}#decision`,
  `**ADR: /${P}**`,
  `1. ADR:\u00a0"${P.replaceAll("/", "\\")}"`,
  `- [x] ADR: ${P}`,
  `- [ ] Tests\n  * [X] ADR: ${P}`,
  `- [ ] Tests\nADR: ${P}`,
  `<!-- link it: --> ADR: ${P} <!-- thanks -->`,
  `First<br>ADR: ${P}`,
  `ADR: see ${P} for more`,
  `ADR: [the queue](${P})`,
  `[ADR: the queue][1]\n\n[1]: ${P}`,
  `ADR: [ADR-3](../blob/main/${P})`,
  `ADR: https://github.com/Acme/shop/blob/feature/queue/${P}?plain=1#L3`,
  `ADR: <https://github.com/acme/shop/blob/0123abc/${P}>`,
  `ADR: [it](/acme/shop/blob/main/${P})`,
  "ADR: ADR-1",
  "ADR: adr-0001 (the queue)",
  `ADR: docs/adr/0009-gone.md\nADR: ${P}`,
  `\`<!--\` is text, as is <script>\n\nADR: ${P}`,
])("%j links the ADR", async (body) => {
  expect(await verdictOn(body)).toMatchObject({ pass: true, adrs: [P], problems: [] });
});

test.each([`ADR: ${SPACED}`, `ADR: \`${SPACED.normalize("NFD")}\``, `ADR: [it](<${SPACED}>)`])(
  "%j links a path with spaces",
  async (body) => {
    expect(await verdictOn(body)).toMatchObject({ pass: true, adrs: [SPACED] });
  },
);

test.each([
  ["", "missing-link"],
  [`See ADR: ${P}`, "missing-link"],
  [`<!-- ADR: ${P} -->`, "missing-link"],
  [`<!--\n\nADR: ${P}\n\n-->`, "missing-link"],
  [`Text <!--\nADR: ${P}\n-->`, "missing-link"],
  [`<!-- never closed\n\nADR: ${P}`, "missing-link"],
  [`<div>\n<!--\n\nADR: ${P}`, "missing-link"],
  [`- [ ] Tests <!--\nADR: ${P}\n-->`, "missing-link"],
  [`> ADR: ${P}`, "missing-link"],
  [`> Quoted\nADR: ${P}`, "missing-link"],
  [`<blockquote>\n\nADR: ${P}\n\n</blockquote>`, "missing-link"],
  [`~~~\nADR: ${P}\n~~~`, "missing-link"],
  [`\`\`\`\`\n\`\`\`\nADR: ${P}`, "missing-link"],
  [`    ADR: ${P}`, "missing-link"],
  [`<pre>\nADR: ${P}\n</pre>`, "missing-link"],
  [`\`ADR: ${P}\``, "missing-link"],
  [`\`a\nADR: ${P}\``, "missing-link"],
  [`~~ADR: ${P}~~`, "missing-link"],
  [`![a\nADR: ${P}](b.png)`, "missing-link"],
  [`[//]: # "\nADR: ${P}\n"`, "missing-link"],
  [`[^1]: a note\nADR: ${P}`, "missing-link"],
  [`<a title="\nADR: ${P}\n">a</a>`, "missing-link"],
  ["- [ ] ADR: docs/adr/…", "missing-link"],
  [`- [ ] ADR: ${P}`, "unticked-link"],
  [`- [ ] **ADR:** ${P}\n\n- [x] Tests`, "unticked-link"],
  [`- [ ] Decided\n  ADR: ${P}`, "unticked-link"],
  [`ADR: <!-- ${P} -->`, "unreadable-link"],
  ["ADR: none, unlike ADR-1", "unreadable-link"],
  ["ADR: docs/adr", "unreadable-link"],
  [`ADR: https://github.com/other/shop/blob/main/${P}`, "foreign-link"],
  [`ADR: https://example.com/acme/shop/blob/main/${P}`, "foreign-link"],
  [`ADR: [${P}](https://example.com/)`, "foreign-link"],
  ["ADR: ADR-3", "ambiguous-link"],
  ["ADR: ADR-10", "adr-not-found"],
  [`ADR: ../${P}`, "adr-not-found"],
  ["ADR: docs/adr/../notes.md", "not-an-adr"],
  ["ADR: docs/adr/README.md", "not-an-adr"],
])("%j is %s", async (body, code) => {
  expect(await verdictOn(body)).toMatchObject({ pass: false, problems: [{ code }] });
});

test("a near miss is answered with the likely path", async () => {
  for (const path of ["docs/adr/0001-use-queue.md", "0001-use-a-queue.md"]) {
    expect((await verdictOn(`ADR: ${path}`)).problems[0].message).toContain(`Did you mean \`${P}\`?`);
  }
});

test.each([
  "[",
  "![",
  "> ",
  "- ",
  "*a **b ",
  "`a``",
  "<a ",
  "<b>",
  "<!--",
  "[a](",
  "|a\n|-\n",
  "ADR: a.md ",
  "ADR: [a](b)\n",
  "- [ ] ADR: x\n",
])("65,536 characters of %j are judged", async (piece) => {
  expect((await verdictOn(piece.repeat(65_536).slice(0, 65_536))).pass).toBe(false);
});

test.each([
  "git@github.com:Acme/shop.git",
  "https://me:secret@github.com/acme/shop/",
  "ssh://git@ssh.github.com:443/acme/shop",
])("%s is the repository's address", (url) => expect(addressOf(url)).toBe("github.com/acme/shop"));
