import { expect, test } from "vitest";
import { parseDocument } from "../../../src/adr/markup/document.ts";
import { examplesIn } from "../../../src/sources/docs/examples.ts";
import { locate } from "../../../src/sources/docs/locate.ts";

const read = (text, path = "STYLE.md") => examplesIn(locate(parseDocument(text, path), text));
const fence = (code) => `\`\`\`go\n${code}\n\`\`\`\n`;
const [OLD, FRESH] = [fence("old(a)"), fence("fresh(a)")];

test.each([
  ["labels", `**Bad:**\n${OLD}\n**Good:**\n${FRESH}`, 3],
  ["the good one first", `Do:\n${FRESH}\nDon't:\n${OLD}`, 8],
  ["headings", `## Time\n### Incorrect\n${OLD}### Correct\n${FRESH}`, 4],
  ["prose", `Days matter. Instead of this:\n${OLD}\nDo this instead:\n${FRESH}`, 3],
  ["comments in one block", fence("// ❌ loses days\nold(a)\n\n// ✅\nfresh(a)"), 3],
  ["a comment in each block", fence("// BAD\nold(a)") + fence("// GOOD\nfresh(a)"), 3],
  ["list items", "- ❌ `old(a)`\n- ✅ `fresh(a)`, which knows days", 1],
  ["a table", "| Use | Instead of |\n| --- | --- |\n| `fresh(a)` | `old(a)` |", 3],
  [
    "blocks in a table",
    `<table>\n<tr><th>Bad</th><th>Good</th></tr>\n<tr><td>\n\n${OLD}\n</td><td>\n\n${FRESH}\n</td></tr></table>`,
    6,
  ],
  ["a hidden copy before it", `<!--\nBad:\n${OLD}-->\n\nBad:\n${OLD}Good:\n${FRESH}`, 10],
])("pairs code by %s", (_, text, line) => {
  expect(read(text)).toMatchObject([{ bad: "old(a)", good: "fresh(a)", line }]);
});

test("reads reStructuredText", () => {
  const text = "Time\n====\n\nWrong::\n\n    old(a)\n\nRight:\n\n.. code-block:: python\n\n    fresh(a)\n";
  expect(read(text, "style.rst")).toEqual([
    { bad: "old(a)", good: "fresh(a)", line: 6, info: "python", heading: "Time" },
  ]);
});

test.each([
  ["no labels", OLD + FRESH],
  ["two subjects", `## Time\nBad:\n${OLD}## Files\nGood:\n${FRESH}`],
  ["two bad ones", `Bad:\n${OLD}Also wrong:\n${FRESH}`],
  ["prose in the cells", "| Bad | Good |\n| --- | --- |\n| `m` grows | `n` has a size |"],
  ["a table of something else", "| Name | Use |\n| --- | --- |\n| `old(a)` | `fresh(a)` |"],
])("pairs nothing with %s", (_, text) => {
  expect(read(text)).toEqual([]);
});
