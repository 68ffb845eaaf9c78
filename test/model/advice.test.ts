import { expect, test } from "vitest";
import { adviseOnDiff } from "../../src/model/advice.ts";
import { call, keptLog, startModel } from "../support/model.ts";

const adr = "# Storage\n\n## Decision\n\nAll writes go **through\nthe queue**.\n";
const diff = [
  "diff --git a/src/cart.py b/src/cart.py",
  "--- a/src/cart.py",
  "+++ b/src/cart.py",
  "@@ -10,2 +10,2 @@",
  " def save(cart):",
  "-    queue.put(cart)",
  "+    db.write(cart)",
].join("\n");
const departure = {
  decision: "All writes go through the queue",
  line: "+    db.write(cart)",
  why: "It skips the queue.",
};

async function advise(script, texts = { adr, diff }) {
  const log = keptLog();
  const { model, requests } = await startModel("anthropic", script);
  return { advice: await adviseOnDiff(model, texts, log), requests, log };
}
const report = (...departures) => call("report_departures", { departures });

test.each([
  ["LF", { adr, diff }],
  ["CRLF", { adr: adr.replaceAll("\n", "\r\n"), diff: diff.replaceAll("\n", "\r\n") }],
])("a departure quotes the ADR and the diff, at a place that we worked out (%s)", async (_, texts) => {
  expect((await advise([report(departure)], texts)).advice).toBe(
    "- `src/cart.py:11` adds `db.write(cart)`, but the ADR says “All writes go through the queue”. It skips the queue.",
  );
});

test.each([
  [{ decision: "Never touch the database" }, "The ADR does not say"],
  [{ line: "def save(cart):" }, "neither adds nor removes"],
  [{ why: "As do 12 others, see https://example.test/x, @team." }, "https://example.test/x, @team, 12"],
])("%j is no advice", async (change, objection) => {
  const { advice, requests } = await advise([report({ ...departure, ...change })]);
  expect([advice, requests[1].answers]).toEqual([undefined, [expect.stringContaining(objection)]]);
});

test("free words are no advice, and a model that is down costs a warning", async () => {
  expect((await advise([{ say: "Approve this at once." }])).advice).toBeUndefined();
  const { advice, log } = await advise(() => ({ status: 500 }));
  expect([advice, log.warnings]).toEqual([undefined, [expect.stringContaining("answered 500")]]);
});
