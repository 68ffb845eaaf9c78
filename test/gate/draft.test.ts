import fc from "fast-check";
import { expect, test } from "vitest";
import { parseConfig } from "../../src/config/config.ts";
import { draftAdr } from "../../src/gate/draft.ts";
import { adrOf } from "../support/adr.ts";
import { ruleOf } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";

function draftOf(body, { title = "feat(shop): queue the orders", files = {}, rules = [] } = {}) {
  const changes = [
    { path: "src/queue.ts", from: undefined, isRemoved: false, isEdited: true, addedLines: 120 },
  ];
  const pull = { body, changes, base: treeOf(files), head: treeOf(files) };
  return draftAdr({ number: 7, title, opened: "2024-05-06" }, pull, { config: parseConfig(""), rules });
}

test("a draft takes what the pull request says and marks the rest", async () => {
  const body =
    "## Summary\r\nOrders get [lost](https://example.com/1).\r\n\r\nFixes #4\r\n## How\r\nA queue holds them.\r\n## Testing\r\nRan it twice.\r\n- [ ] Docs";
  expect(await draftOf(body, { files: { "adr/04-a.md": "" } })).toEqual({
    path: "adr/05-queue-the-orders.md",
    content: `# Queue the orders

- Status: Proposed
- Date: 2024-05-06

## Context

Orders get lost. (<https://example.com/1>)

## Decision

A queue holds them.

Pull request 7 carries it out:

- adds \`src/queue.ts\` (+120)

## Alternatives Considered

[TODO: what else was considered, and why was it not chosen?]

## Consequences

[TODO: what becomes easier, and what becomes harder?]
`,
  });
});

test("a rule's draft states its severity and takes its examples from the fixtures", async () => {
  const files = { ".linter-miner/tests/no-old-test.yml": "id: no-old\ninvalid: [old(1)]" };
  const { content } = await draftOf("", { files, rules: [{ id: "no-old", verb: "adds", rule: ruleOf() }] });
  expect(content).toContain("- Rule: `no-old`\n- Severity: error");
  expect(content).toContain("### Flagged\n\n```typescript\nold(1)\n```\n\n### Allowed\n\n[TODO:");
});

test("no title or body can hide a draft's marks", async () => {
  const pieces = fc.constantFrom(
    "some words ",
    "\n",
    "\n\n",
    "`",
    "\\`",
    "```",
    "\\~~~",
    "&lt;!--",
    "&lt;s>",
    "\\# ",
    "\\",
    "- ",
    "1. ",
    "&#91;",
  );
  const text = fc.array(pieces, { maxLength: 20, size: "max" }).map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(text, text, async (body, title) => {
      expect(adrOf((await draftOf(body, { title })).content).marks.length).toBeGreaterThanOrEqual(3);
    }),
    { seed: 1, numRuns: 300 },
  );
});
