import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { BAD, GOOD, minedRepository, site } from "../support/mined.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

const rule = (call, rest = "") =>
  `id: mine\nlanguage: go\nfiles: [app/**]\nrule:\n  pattern: { context: 'func _() { _ = ${call} }', selector: call_expression }\n${rest}`;

async function prove(root, text, fixtures?) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "mine.yml"), text);
  if (fixtures) writeFileSync(join(folder, "tests.yml"), JSON.stringify({ id: "mine", ...fixtures }));
  const flags = fixtures ? ["--tests", join(folder, "tests.yml")] : [];
  const { code, stdout, stderr } = await cli(root, "prove", join(folder, "mine.yml"), "--json", ...flags);
  return code === 2 ? { code, stderr } : { code, ...JSON.parse(stdout) };
}

const refusal = (words) => ({
  code: 1,
  accepted: false,
  reasons: expect.arrayContaining([expect.stringContaining(words)]),
});
const history = minedRepository();

test("a person's rule gets the backtest that a mined one gets", async () => {
  expect(await prove(history.root, rule(`${BAD}($A)`, `fix: ${GOOD}($A)`))).toMatchObject({
    code: 0,
    accepted: true,
    reasons: [],
    hits: [{ path: "app/four.go", line: 13 }],
    conforming: 4,
    backtest: { fixed: 3, cameBack: 2, reversed: 0 },
  });
});

test.each([
  ["fires nowhere", rule("time.Sleep($A)"), "fires nowhere"],
  ["bans what the team writes", rule(`${GOOD}($A)`), "does not mostly obey"],
  [
    "has a fix that the maintainers did not write",
    rule(`${BAD}($A)`, `fix: ${GOOD}($A, nil)`),
    "at only 0 of 3 sites",
  ],
])("a rule that %s is refused", async (_, text, words) => {
  expect(await prove(history.root, text)).toMatchObject(refusal(words));
});

test("its fixtures must pass, and notice a clause that is dropped", async () => {
  const code = (call) => `package p\nfunc f() { ${call} }`;
  const fixtures = { valid: [code(`${GOOD}(a)`)], invalid: [code(`${BAD}(a)`)] };
  expect(await prove(history.root, rule(`${BAD}($A)`), fixtures)).toMatchObject({ accepted: true });
  expect(
    await prove(history.root, rule(`${BAD}($A)`), { ...fixtures, valid: fixtures.invalid }),
  ).toMatchObject(refusal("fails"));
  const untested = rule(`${BAD}($A)`, "  not: { inside: { kind: go_statement } }\n");
  expect(await prove(history.root, untested, fixtures)).toMatchObject(refusal("No fixture notices"));
});

test("a rule whose fixes were put back is refused", async () => {
  const { root, commit } = minedRepository();
  for (const name of ["one", "two"]) commit(`No days in ${name}`, site(name, BAD));
  expect(await prove(root, rule(`${BAD}($A)`))).toMatchObject({
    ...refusal("both ways"),
    backtest: { reversed: 2 },
  });
});

test("a rule against a name that is gone is refused", async () => {
  const declaring = (name) => ({ "app/lib.go": `package app\n\nfunc ${name}(s string) {\n}\n` });
  const { root, commit } = makeRepository({
    ...declaring("older"),
    ...site("one", "older"),
    ...site("two", "older"),
  });
  commit("Rename", { ...declaring("newer"), ...site("one", "newer"), ...site("two", "newer") });
  expect(await prove(root, rule("older($A)"))).toMatchObject(refusal("no longer exists"));
});

test("the same as an installed rule is refused, and the installed one is not its own twin", async () => {
  const { root } = minedRepository();
  await cli(root, "mine", "--write");
  expect(await prove(root, rule(`${BAD}($A)`))).toMatchObject(refusal("which is installed"));
  expect((await cli(root, "prove", ".linter-miner/rules/no-time-parse-duration.yml")).code).toBe(0);
});

test("an installed rule is named by its id, and must catch the commit that is said to fix it", async () => {
  const { root, git } = minedRepository();
  await cli(root, "mine", "--write");
  const judge = (...flags) => cli(root, "prove", "no-time-parse-duration", ...flags);
  const [{ commit }] = JSON.parse((await judge("--json")).stdout).evidence;
  expect(await judge("--fix-commit", commit.slice(0, 8))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("app/four.go:13"),
  });
  expect(await judge("--fix-commit", git("rev-list", "--max-parents=0", "HEAD"))).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("It must tell the two apart."),
  });
  expect(await judge("--fix-commit", "nowhere")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("nowhere"),
  });
});

test("a file that is missing, or is no rule, cannot be judged", async () => {
  expect(await cli(history.root, "prove", "none.yml")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no such file"),
  });
  expect(await prove(history.root, "language: go\nrule: { patern: a }")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"pattern"'),
  });
});

test("a cached proof does not hide a site from a rule that accepts no suppression", async () => {
  const suppressed = site("five", BAD)["app/five.go"].replace(
    "(five)\n",
    "(five) //nolint:mine // on purpose\n",
  );
  const { root } = minedRepository({ "app/five.go": suppressed });
  expect((await prove(root, rule(`${BAD}($A)`))).hits).toHaveLength(1);
  expect((await prove(root, rule(`${BAD}($A)`, "metadata: { suppressible: false }"))).hits).toHaveLength(2);
});
