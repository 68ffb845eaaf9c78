import { expect, test } from "vitest";
import { stringify } from "yaml";
import { astGrep, cli } from "../support/cli.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const PATH = ".linter-miner/tests/no-old-test.yml";
const withFixtures = (lists, keys = {}, files = {}) =>
  repositoryWithRule(
    { [PATH]: stringify({ id: "no-old", ...lists }), ...files },
    { fix: "fresh($A)", ...keys },
  ).root;

test("fixtures with wants and fixes pass here and in stock ast-grep", async () => {
  const lists = {
    valid: ["fresh(1)"],
    invalid: ['old(1) // want "fresh"'],
    fixes: [{ before: "old(1)", after: "fresh(1)" }],
  };
  const root = withFixtures(lists, {}, { ".linter-miner/rules/bare.yml": ruleText({ id: "bare" }) });
  expect(await cli(root, "test")).toMatchObject({
    code: 0,
    stdout:
      "none bare (0 fixtures)\npass no-old (3 fixtures)\n\n1 rule passed, 0 failed, 1 without fixtures.\n",
  });
  expect(await astGrep(root, "test", "--skip-snapshot-tests")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 passed"),
  });
});

test("a failure says which fixture failed and why", async () => {
  const root = withFixtures({
    valid: ["a()", "b();\nold(2);\n"],
    fixes: [{ before: "old(1)", after: "new(1)" }],
  });
  expect(await cli(root, "test", "no-old")).toMatchObject({
    code: 1,
    stdout: `FAIL no-old (3 fixtures)
  ${PATH}: valid fixture 2 of no-old: the rule fires on line 2
     1 | b();
  >  2 | old(2);
  ${PATH}: fixes fixture 1 of no-old: the fix writes other code
     1 | old(1)
  expected:
     1 | new(1)
  but got:
     1 | fresh(1)

0 rules passed, 1 failed.
`,
  });
  expect((await astGrep(root, "test", "--skip-snapshot-tests")).code).not.toBe(0);
});

test("an id that names no rule is never passed over", async () => {
  const root = withFixtures({ id: "no-odl", invalid: ["old(1)"] });
  const message = expect.stringContaining('No rule has the id "no-odl". Did you mean "no-old"?');
  expect(await cli(root, "test")).toMatchObject({ code: 1, stdout: message });
  expect(await cli(root, "test", "no-odl")).toMatchObject({ code: 2, stderr: message });
});

test("HCL has fixtures too", async () => {
  const lists = { valid: ['acl = "private"\n'], invalid: ['b {\n  acl = "public" # want "fresh"\n}\n'] };
  const root = withFixtures(lists, { language: "hcl", rule: { pattern: 'acl = "public"' }, fix: undefined });
  expect(JSON.parse((await cli(root, "test", "--json")).stdout)).toMatchObject({
    schema: 1,
    pass: true,
    rules: [{ fixtures: 2 }],
  });
});

test("--mutate fails while a mutant survives, and names it", async () => {
  const fixtures = (...valid) => ({
    ".linter-miner/tests/no-old-test.yml": JSON.stringify({ id: "no-old", valid, invalid: ["old(1)"] }),
  });
  const { root, write } = repositoryWithRule(fixtures("fresh(1)"));
  expect((await cli(root, "test")).code).toBe(0);
  const weak = await cli(root, "test", "--mutate");
  expect(weak.code).toBe(1);
  expect(weak.stdout).toContain(
    "FAIL no-old (2 fixtures, 1 of 2 mutants killed)\n  survived: let old($A) take any number of arguments",
  );
  write(fixtures("fresh(1)", "old(1, 2)"));
  const strong = await cli(root, "test", "--mutate", "--json");
  expect([strong.code, JSON.parse(strong.stdout).rules[0].mutants]).toEqual([
    0,
    { killed: 2, survivors: [] },
  ]);
});
