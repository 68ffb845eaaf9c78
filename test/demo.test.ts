import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cliPath, run } from "./support/cli.ts";
import { scratchFolder } from "./support/repository.ts";

const demo = (...args) =>
  run(process.execPath, ["scripts/demo.mjs", ...args], { env: { DEMO_CLI: cliPath } });

test("the demo says that it is a sample, goes through the whole loop, and keeps the folder", async () => {
  const folder = join(scratchFolder(), "a shop");
  const { code, stdout, stderr } = await demo(folder);
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/^This is a sample/);
  const runs = [...stdout.matchAll(/^\$ linter-miner (\w+).*?^\(exit (\d)\)/gms)].map(
    ([, name, exit]) => `${name} ${exit}`,
  );
  expect(runs.join(", ")).toBe("mine 0, mine 0, test 0, gate 1, gate 0, check 0, check 1, check 0, check 0");
  expect(stdout).toContain("warranty/warranty.go:13");
  expect(readFileSync(join(folder, "warranty/warranty.go"), "utf8")).toMatch(
    /shop\/units".*units\.ParseDuration/s,
  );
});

test("a folder that holds something is left alone", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "mine"), "");
  expect(await demo(folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not an empty folder"),
  });
  expect(readdirSync(folder)).toEqual(["mine"]);
});
