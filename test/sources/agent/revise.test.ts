import { expect, test } from "vitest";
import { parseFixtures, parseRule } from "../../../src/rule/read.ts";
import { reviseProposal } from "../../../src/sources/agent/revise.ts";
import { groundsOf, RIGHT, ruleWith, shopRepository, TOO_WIDE } from "../../support/agent.ts";
import { call, startModel } from "../../support/model.ts";

const files = {
  rule: `${RIGHT.rule}severity: error\nmetadata: { adr: docs/adr/0001-timeouts.md }\n`,
  tests: JSON.stringify({ id: "get-with-timeout", valid: RIGHT.valid, invalid: RIGHT.invalid }),
  wish: "Make it a warning, leave report/ out, and advise 5 seconds.",
};

async function revise(script, given = files) {
  const { model, requests } = await startModel("openai", script);
  return { result: await reviseProposal(model, await groundsOf(shopRepository()), given), requests };
}

test("a revision keeps the fixtures and the ADR's path, and may repeat the maintainer's words", async () => {
  const message = "Pass a `timeout` of 5 seconds.";
  const rule = ruleWith("requests.get($URL)", { message, more: "severity: warning\nignores: [report/**]\n" });
  const { result, requests } = await revise([call("prove_rule", { rule })]);
  expect(requests[0].prompt).toContain(files.wish);
  expect(parseRule(result.rule, "rule.yml").documents).toMatchObject([
    { message, severity: "warning", ignores: ["report/**"], metadata: { adr: "docs/adr/0001-timeouts.md" } },
  ]);
  expect(parseFixtures(result.tests, "tests.yml")[0].invalid).toContain(RIGHT.invalid[0]);
});

test.each([
  ["breaks a fixture", [call("prove_rule", { rule: TOO_WIDE.rule })], "last revision was refused"],
  ["has another id", [call("prove_rule", { rule: RIGHT.rule.replace("get-with", "a") })], "Keep the id"],
  ["changes nothing", [call("prove_rule", { rule: files.rule })], "as they were"],
  ["is only announced", [{ say: "I have revised it." }], "wrote no revision"],
  ["never comes", [{ status: 401 }], "answered 401"],
])("a revision that %s is a rejection", async (_, script, reason) => {
  expect((await revise(script)).result).toEqual({
    id: "get-with-timeout",
    reason: expect.stringContaining(reason),
  });
});

test("a revision keeps the fixtures under `resolved`", async () => {
  const resolved = { invalid: ["import requests\nrequests.get(other)\n"] };
  const tests = JSON.stringify({ ...JSON.parse(files.tests), resolved });
  const rule = `${RIGHT.rule}severity: warning\n`;
  const { result } = await revise([call("prove_rule", { rule })], { ...files, tests });
  expect(parseFixtures(result.tests, "tests.yml")[0].resolved).toMatchObject(resolved);
});
