// What release 600c677 stored must keep working. The bundle has a branch for each language: a generated history, and
// then the rules, fixtures, baselines and ADRs that the release mined from it, one for each of its shapes. The JSON is
// what the release said of them. Neither may be made again with newer code. To look inside, clone the bundle.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, projectRoot } from "../support/cli.ts";
import { scratchFolder } from "../support/repository.ts";
import stored from "./600c677.json" with { type: "json" };

describe.each(Object.entries(stored))("the release's rules for %s", (language, rules) => {
  const clone = () => {
    const root = scratchFolder();
    execFileSync("git", [
      "clone",
      "-q",
      "--branch",
      language,
      `${projectRoot}test/release/600c677.bundle`,
      root,
    ]);
    return root;
  };
  const check = async (root) => {
    const { code, stdout } = await cli(root, "check", "--format", "json");
    const { findings } = JSON.parse(stdout);
    return {
      code,
      findings: findings.map(({ state, rule, path, line }) => `${state} ${rule} ${path}:${line}`).sort(),
    };
  };
  const baselined = rules.map(({ rule, path, line }) => `baselined ${rule} ${path}:${line}`).sort();

  test("pass their fixtures, which kill their mutants", async () => {
    expect(await cli(clone(), "test", "--mutate")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`${rules.length} rules passed`),
    });
  });

  test("let the findings in their baselines by, and stop a copy of each", async () => {
    const root = clone();
    expect(await check(root)).toEqual({ code: 0, findings: baselined });
    const copyOf = (path) => path.replace(/\.\w+$/, "2$&");
    for (const { path } of rules) cpSync(join(root, path), join(root, copyOf(path)));
    const copies = rules.map(({ rule, path, line }) => `new ${rule} ${copyOf(path)}:${line}`).sort();
    expect(await check(root)).toEqual({ code: 1, findings: [...baselined, ...copies] });
  });

  test("fix what they fixed, and nothing else", async () => {
    const root = clone();
    const read = ({ path }) => readFileSync(join(root, path), "utf8");
    const expected = rules.map((each) => each.afterFix ?? read(each));
    rmSync(join(root, ".linter-miner/baseline"), { recursive: true });
    await cli(root, "check", "--fix");
    expect(rules.map(read)).toEqual(expected);
  });

  test.each(rules)("are proved again: $shape", async ({ rule, path, line, fixes }) => {
    const { stdout } = await cli(clone(), "prove", `.linter-miner/rules/${rule}.yml`, "--json");
    const proof = JSON.parse(stdout);
    expect(proof).toMatchObject({ accepted: true, reasons: [], hits: [{ path, line }] });
    expect(proof.backtest.fixed).toBeGreaterThanOrEqual(fixes);
  });
});
