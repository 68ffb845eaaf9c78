import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { repositoryWithRule } from "../support/rules.ts";

const opening = (type) => `export class Conn {}\nexport class File {}\nexport function open(): ${type} {}\n`;
const USE = 'import { open, File } from "./db";\nopen().close();\nnew File().close();\n';
const start = (type) =>
  repositoryWithRule(
    { "db.ts": opening(type), "use.ts": USE, "other.ts": "" },
    { rule: { pattern: "$C.close()" }, fix: "$C.end()", metadata: { where: { C: { type: "Conn" } } } },
  );
const findings = async (root, ...flags) =>
  JSON.parse((await cli(root, "check", "--format", "json", ...flags)).stdout).findings.map(
    ({ path, line, state }) => `${path}:${line} ${state}`,
  );

test("a change to a declaration gives a file that did not change a new finding", async () => {
  const { root, git } = start("File");
  expect(await findings(root)).toEqual([]);
  writeFileSync(join(root, "db.ts"), opening("Conn"));
  for (const flags of [[], ["--changed", "HEAD"], ["--base", "HEAD"]])
    expect(await findings(root, ...flags)).toEqual(["use.ts:2 new"]);
  expect(await findings(root, "--staged")).toEqual([]);
  git("add", "db.ts");
  writeFileSync(join(root, "db.ts"), opening("File"));
  expect(await findings(root, "--staged")).toEqual(["use.ts:2 new"]);
  expect(await findings(root)).toEqual([]);
});

test("an old finding is not new, by the base or by the baseline", async () => {
  const { root } = start("Conn");
  writeFileSync(join(root, "other.ts"), "work();\n");
  expect(await findings(root, "--changed", "HEAD")).toEqual([]);
  expect(await findings(root, "--update-baseline")).toEqual(["use.ts:2 baselined"]);
});

test("a fix rewrites only the type's calls", async () => {
  const { root } = start("Conn");
  await cli(root, "check", "--fix");
  expect(readFileSync(join(root, "use.ts"), "utf8")).toBe(USE.replace("open().close", "open().end"));
});
