import { expect, test } from "vitest";
import { testRules } from "../../src/check/test.ts";
import { withIgnored } from "../../src/rule/edit.ts";
import { parseRule } from "../../src/rule/read.ts";
import { checkIn, newIn, recordBaselines } from "../support/check.ts";
import { verdictOfEdits } from "../support/gate.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";
import { baselineFor } from "../support/upkeep.ts";

const PACKAGE = "packages/[web]";
const RULE = `${PACKAGE}/.linter-miner/rules/no-old.yml`;
const BASELINE = `${PACKAGE}/.linter-miner/baseline/no-old.json`;
const [A, B] = [`${PACKAGE}/a.ts`, `${PACKAGE}/src/b.ts`];
const CODE = Object.fromEntries(
  [A, B, "src/b.ts", `${PACKAGE}2/a.ts`, "packages/w/a.ts"].map((path) => [path, "old(1);\n"]),
);

test.each([
  [{}, [A, B]],
  [{ files: ["src/**"] }, [B]],
  [{ files: ["**/a.ts"] }, [A]],
  [{ files: [{ glob: "SRC/**", caseInsensitive: true }] }, [B]],
  [{ ignores: ["src/**"] }, [A]],
  [{ files: ["../w/**"] }, []],
])("a package's rule with %j applies to that package alone", async (keys, paths) => {
  const report = await checkIn(makeRepository({ ...CODE, [RULE]: ruleText(keys) }));
  expect(newIn(report)).toEqual(paths.map((path) => `${path}:1`));
});

test.each([
  [{ "src/b.ts": "" }, {}, `none in ${PACKAGE}/ is in typescript`],
  [CODE, { files: ["./src/**"] }, `Its globs must match whole paths from ${PACKAGE}/`],
])("one that covers no file is told why (%#)", async (code, keys, why) => {
  const { notes } = await checkIn(makeRepository({ ...code, [RULE]: ruleText(keys) }));
  expect(notes).toMatchObject([{ message: expect.stringContaining(why) }]);
});

test("its baseline lies in the package, follows a move there, and goes with the rule", async () => {
  const repository = makeRepository({ ...CODE, [RULE]: ruleText() });
  expect((await recordBaselines(repository)).write.map(({ path }) => path)).toEqual([BASELINE]);
  repository.commit("Record");
  repository.write({ [A]: null, [`${PACKAGE}/c.ts`]: CODE[A], [B]: "old(1);\nold(2);\n" });
  expect(newIn(await checkIn(repository))).toEqual([`${B}:2`]);
  repository.write({ [RULE]: null });
  expect((await recordBaselines(repository, "prune")).remove).toEqual([BASELINE]);
});

test("its fixtures run, and its id may be no other rule's", async () => {
  const files = {
    [RULE]: ruleText(),
    [`${PACKAGE}/.linter-miner/tests/a.yml`]: "id: no-old\nvalid: [old(1)]",
  };
  expect(await testRules(treeOf(files))).toMatchObject({ pass: false, rules: [{ fixtures: 1 }] });
  const twice = treeOf({ ...files, ".linter-miner/rules/no-old.yml": ruleText() });
  await expect(testRules(twice)).rejects.toThrow(`${RULE} has the id "no-old"`);
});

test("a rule that git ignores is read, and one in somebody else's code is not", async () => {
  const repository = makeRepository({ ...CODE, ".gitignore": ".*\n", [RULE]: ruleText() });
  repository.write({ "vendor/x/.linter-miner/rules/a.yml": "broken: [" });
  const report = await checkIn(repository);
  expect(newIn(report)).toHaveLength(2);
  expect(report.notes).toMatchObject([{ code: "rule-not-read", path: "vendor/x/.linter-miner" }]);
});

test("a glob from the root is written into it relative to the package", () => {
  const text = withIgnored(ruleText(), parseRule(ruleText(), RULE), "packages/\\[web\\]/src/**");
  expect(text).toContain("- src/**");
});

test.each([
  ["changes the rule", { [RULE]: ruleText({ severity: "warning" }) }],
  ["changes the rule", { [RULE]: ruleText({ ignores: ["src/**"] }) }],
  ["changes the rule", { [`${PACKAGE}/src/.linter-miner/rules/no-old.yml`]: { from: RULE } }],
  ["removes the rule", { [RULE]: null }],
  ["removes the rule", { "vendor/x/.linter-miner/rules/no-old.yml": { from: RULE } }],
  ["out of the reach", { "packages/w/b.ts": { from: B } }],
  ["raises a count", { [BASELINE]: await baselineFor({ [A]: "old(1);" }) }],
])("the gate closes where a pull request %s of a package", async (reason, edits) => {
  const verdict = await verdictOfEdits({ ...CODE, [RULE]: ruleText() }, edits);
  expect(verdict).toMatchObject({ pass: false, reasons: [expect.stringContaining(reason)] });
});

test("the gate needs no decision for a rule that moves into the package that it was confined to", async () => {
  const top = ".linter-miner/rules/no-old.yml";
  const edits = { "web/.linter-miner/rules/no-old.yml": { from: top, text: ruleText() } };
  expect(await verdictOfEdits({ [top]: ruleText({ files: ["web/**"] }) }, edits)).toMatchObject({
    required: false,
  });
});
