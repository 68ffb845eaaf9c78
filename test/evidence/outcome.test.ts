import { expect, test } from "vitest";
import { focusOf } from "../../src/evidence/focus.ts";
import { outcomeOf } from "../../src/evidence/outcome.ts";
import { Searcher } from "../../src/evidence/searcher.ts";
import { runsBetween } from "../../src/history/runs.ts";
import { parseRule } from "../../src/rule/read.ts";

const rule = parseRule(
  "{ id: a, language: go, message: b, rule: { kind: go_statement, regex: send, follows: { stopBy: end, regex: Lock } } }",
  "a.yml",
);
const searcher = new Searcher(rule, focusOf({ source: "history", rule }));
const file = (...lines) => `func f() {\n${lines.map((line) => `\t${line}\n`).join("")}}\n`;

async function madeBy(before, after, isSparing) {
  const change = { path: "a.go", before, after, runs: runsBetween(before, after) };
  const head = { textOf: async (text) => text };
  return (await outcomeOf(change, { searcher, isSparing, commit: "" }, head)).made.length;
}

test("a sparing replay sees a match that a change wrote or stands next to, and not one further off", async () => {
  const far = ["a()", "b()", "c()", "go send()"];
  expect(await madeBy(file("Lock()", "a()", "b()", "c()"), file("Lock()", ...far), true)).toBe(1);
  expect(await madeBy(file("go send()"), file("Lock()", "go send()"), true)).toBe(1);
  expect(await madeBy(file(...far), file("Lock()", ...far), true)).toBe(0);
  expect(await madeBy(file(...far), file("Lock()", ...far), false)).toBe(1);
});
