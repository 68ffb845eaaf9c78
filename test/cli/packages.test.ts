import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";
import { ADR, BASELINE, FIXTURES, installed, RULE } from "../support/upkeep.ts";

test("a package's rule is listed, reported, narrowed and retired like any other", async () => {
  const code = { "web/a.ts": "old(1);\nold('safe');\n" };
  const own = await installed(code, { status: "Accepted" });
  const repository = makeRepository({
    ...Object.fromEntries([RULE, FIXTURES, BASELINE].map((path) => [`web/${path}`, own[path]])),
    ...{ ...code, "api/a.ts": "old(2);\n", [ADR]: own[ADR], "body.md": `ADR: ${ADR}` },
  });
  const { root } = repository;
  const json = async (...args) => JSON.parse((await cli(root, ...args, "--json")).stdout);
  const gate = () => json("gate", "--base", "HEAD~", "--body-file", "body.md");
  expect((await json("rules")).rules).toEqual([{ id: "no-old", severity: "error", adr: ADR, baselined: 2 }]);
  expect((await json("report", "--max", "0")).rules).toMatchObject([
    { id: "no-old", installed: { date: "2024-01-11" }, findings: [{ line: 1 }, { line: 2 }] },
  ]);

  expect((await cli(root, "allow", "no-old", "web/a.ts:2")).code).toBe(0);
  expect(repository.git("diff", "--name-only").split("\n")).toEqual([
    ADR,
    `web/${BASELINE}`,
    `web/${RULE}`,
    `web/${FIXTURES}`,
  ]);
  repository.commit("Narrow");
  expect(await gate()).toMatchObject({ required: true, pass: true });
  expect((await cli(root, "check")).code).toBe(0);

  expect((await cli(root, "retire", "no-old", "--reason", "The old call is safe now.")).code).toBe(0);
  repository.commit("Retire");
  expect(repository.git("ls-files", "web")).toBe("web/a.ts");
  expect(await gate()).toMatchObject({ required: true, pass: true });
  expect(existsSync(`${root}/.linter-miner`)).toBe(false);
});
