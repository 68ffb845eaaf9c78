import { expect, test } from "vitest";
import { ADR_PATH, adrText, sourceLines } from "../support/adr.ts";
import { cli } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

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
