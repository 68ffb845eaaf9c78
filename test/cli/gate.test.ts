import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ADR_PATH, adrText, sourceLines } from "../support/adr.ts";
import { cli } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";

function branchWith(files) {
  const repository = makeRepository({ "README.md": "# Shop\n" });
  repository.git("checkout", "-qb", "change");
  repository.commit("Change", files);
  const gate = (body, ...flags) => {
    repository.write({ "body.txt": body });
    return cli(repository.root, "gate", "--base", "main", "--body-file", "body.txt", ...flags);
  };
  return { ...repository, gate };
}

test("the gate is closed until the body links the ADR", async () => {
  const { gate, git } = branchWith({ "src/a.ts": sourceLines(101), [ADR_PATH]: adrText() });
  const closed = await gate("");
  expect([closed.code, closed.stderr]).toEqual([1, ""]);
  expect(closed.stdout).toContain(`Add the line \`ADR: ${ADR_PATH}\``);

  git("remote", "add", "origin", "git@example.com:acme/shop.git");
  const body = Buffer.from(`\ufeffADR: https://example.com/acme/shop/blob/change/${ADR_PATH}\r\n`, "utf16le");
  const open = await gate(body, "--json");
  expect(open.code).toBe(0);
  expect(JSON.parse(open.stdout)).toMatchObject({
    schema: 1,
    required: true,
    pass: true,
    adrs: [ADR_PATH],
    problems: [],
  });
});

test("labels may be repeated, and work that is not committed does not count", async () => {
  const { gate, write } = branchWith({ "a.txt": "a" });
  write({ [ADR_PATH]: adrText(), "src/a.ts": sourceLines(101) });
  expect(await gate("")).toMatchObject({ code: 0, stdout: expect.stringContaining("No ADR is required") });
  const { code, stdout } = await gate(
    `ADR: ${ADR_PATH}\nADR: \u001b[2J`,
    "--label",
    "implementation",
    "--label",
    "bug",
  );
  expect([code, stdout.includes("\u001b")]).toEqual([1, false]);
  expect(stdout).toContain("does not exist on this branch");
});

test("what it cannot run on is one message and exit 2", async () => {
  const { root, gate, git } = branchWith({ "a.txt": "a" });
  const refusal = (pattern) => ({ code: 2, stdout: "", stderr: expect.stringMatching(pattern) });
  expect(await gate("", "--base", "nope")).toEqual(refusal(/"nope" names no commit/));
  expect(await gate("x".repeat(200_000))).toEqual(refusal(/65,536/));
  expect(await gate("", "--repo", scratchFolder())).toEqual(refusal(/not a git repository/));
  expect(await cli(root, "gate", "--base", "main", "--body-file", "gone")).toEqual(refusal(/no such file/));
  git("checkout", "-q", "--orphan", "apart");
  git("commit", "-qm", "Apart");
  expect(await gate("")).toEqual(refusal(/no commit in common/));
});

const RULE = ".linter-miner/rules/no-old.yml";
const CONFIG = ".linter-miner/config.yml";

test("after branches merged each other, a branch answers for its own changes, and for all of them", async () => {
  const { gate, git, commit } = branchWith({ notes: "a" });
  git("checkout", "-q", "main");
  const ruled = commit("Rule", { [RULE]: ruleText(), "src/a.ts": sourceLines(101) }, { days: -1 });
  git("merge", "-q", "--no-edit", "change");
  git("checkout", "-q", "change");
  git("merge", "-q", "--no-edit", ruled);
  expect((await gate("")).code).toBe(0);
  commit("Drop", { [RULE]: null });
  expect(await gate("")).toMatchObject({ code: 1, stdout: expect.stringContaining("removes the rule") });
});

test("a partial clone that lacks a file is told the cure, and never judged without it", async () => {
  const { root, git, commit } = makeRepository({ [CONFIG]: "gate: { labels: [big] }", "a.py": "a" });
  git("config", "uploadpack.allowFilter", "true");
  commit("Nothing");
  commit("Edit", { "a.py": "b" });
  const clone = scratchFolder();
  git("clone", "-q", "--bare", "--filter=blob:none", `file://${root}`, clone);
  for (const base of ["HEAD~1", "HEAD"]) {
    const { code, stderr } = await cli(clone, "gate", "--base", base, "--body-file", "-", "--label", "big");
    expect([code, stderr]).toEqual([2, expect.stringMatching(/partial clone.*--refetch/)]);
  }
});

test("a link in place of the config needs a decision", async () => {
  const { gate, root, commit } = branchWith({ "lax.yml": "check: { ignore: [src] }", ".linter-miner/a": "" });
  symlinkSync("../lax.yml", join(root, CONFIG));
  commit("Link");
  expect(await gate("")).toMatchObject({ code: 1, stdout: expect.stringContaining("link or submodule") });
});

test("a gate that advises gives the same verdict and exit code 0", async () => {
  const { root, commit } = makeRepository({ [CONFIG]: "gate: { mode: advise }" });
  commit("Large", { "src/a.ts": sourceLines(101) });
  const { code, stdout } = await cli(root, "gate", "--base", "HEAD~1", "--body-file", "-", "--json");
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    pass: false,
    mode: "advise",
    problems: [{ code: "missing-link" }],
  });
});

test("--history takes a merge as one change, and the config from the disk", async () => {
  const { root, git, commit, write } = branchWith({ "src/a.ts": sourceLines(60) });
  commit("More", { "src/b.ts": sourceLines(60) });
  git("checkout", "-q", "main");
  const rule = commit("Add a rule", { [RULE]: ruleText() });
  git("merge", "-q", "--no-ff", "-m", "Merge the queue", "change");
  commit("Small", { "src/c.ts": sourceLines(5) });
  const history = async (count) =>
    JSON.parse((await cli(root, "gate", "--history", count, "--json")).stdout).changes;
  expect(await history("9")).toMatchObject([
    { subject: "Small", required: false },
    { subject: "Merge the queue", required: true },
    { commit: rule, reasons: ["adds the rule `no-old`"] },
  ]);
  write({ [CONFIG]: "gate: { maxAddedLines: 200 }" });
  expect(await history("2")).toMatchObject([{ required: false }, { required: false }]);
  expect(await cli(root, "gate", "--history", "9")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Add a rule\n.*no-old.*\n1 of the last 3 merged changes/),
  });
  for (const flags of [["--history", "0"], []]) expect((await cli(root, "gate", ...flags)).code).toBe(2);
});

test("--history names the cure where the clone has lost a file of the past", async () => {
  const { root, git, commit } = makeRepository({ "src/a.ts": sourceLines(1) });
  commit("Edit", { "src/a.ts": sourceLines(2) });
  const id = git("rev-parse", "HEAD~:src/a.ts");
  rmSync(join(root, ".git/objects", id.slice(0, 2), id.slice(2)));
  const { code, stderr } = await cli(root, "gate", "--history", "5");
  expect([code, stderr]).toEqual([2, expect.stringMatching(/clone lacks files.*--refetch/)]);
});
