import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../bench/generator/generate.ts";
import { writers } from "../../bench/generator/writers.ts";
import { noCache } from "../../src/files/cache.ts";
import { writeFiles } from "../../src/files/write.ts";
import { openRepository } from "../../src/git/repository.ts";
import { silentLog } from "../../src/log.ts";
import { mine } from "../../src/mine/mine.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { astGrep, cli, SGCONFIG } from "../support/cli.ts";
import { scratchFolder } from "../support/repository.ts";

const SEED = Number(process.env.SEED ?? 2026);

describe.each(Object.keys(writers))("a generated history in %s", (language) => {
  let root: string;
  let planted: ReturnType<typeof generate>;
  let mined: Awaited<ReturnType<typeof mine>>;
  const catching = async (path, code) => {
    const scanner = scannerOf(mined.proposals.map(({ candidate }) => candidate.rule));
    return (await scanner.scanText(path, code)).findings.map(({ rule }) => rule);
  };

  beforeAll(async () => {
    root = scratchFolder();
    planted = generate(root, language, SEED + language.length, 80);
    mined = await mine(await openRepository(root), {
      log: silentLog,
      cache: noCache,
      max: 40,
      sources: ["history"],
    });
  });

  test("every planted mistake gets one rule, which lets its fixed form through", async () => {
    const verdicts = {};
    const wanted = planted.filter(({ isDecoy }) => !isDecoy);
    for (const { name, path, bad, good } of wanted)
      verdicts[name] = [(await catching(path, bad)).length, (await catching(path, good)).length];
    expect(verdicts, JSON.stringify(mined.rejected.slice(0, 6), ["id", "reason"], 1)).toEqual(
      Object.fromEntries(wanted.map(({ name }) => [name, [1, 0]])),
    );
    expect(mined.proposals.map(({ id }) => id)).toHaveLength(wanted.length);
  });

  test("no decoy is proposed, in either direction", async () => {
    for (const { name, path, bad, good } of planted.filter(({ isDecoy }) => isDecoy))
      expect([...(await catching(path, bad)), ...(await catching(path, good))], name).toEqual([]);
  });

  test("the replay counts what was planted", () => {
    const backtests = mined.proposals.map(({ proof }) => JSON.stringify(proof.backtest));
    const count = (backtest) => backtests.filter((each) => each === JSON.stringify(backtest)).length;
    expect(count({ fixed: 3, cameBack: 0, reversed: 0 }), backtests.join("\n")).toBe(1);
    expect(count({ fixed: 4, cameBack: 1, reversed: 0 }), backtests.join("\n")).toBe(backtests.length - 1);
  });

  test("stock ast-grep passes the fixtures and finds what check finds", async () => {
    writeFiles(
      root,
      mined.proposals.flatMap(({ files }) => Object.values(files)),
    );
    writeFileSync(join(root, "sgconfig.yml"), `${SGCONFIG}\nlanguageGlobs: { html: ["*.vue"] }\n`);
    for (const { path, bad } of planted) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), bad);
    }
    const documents = mined.proposals.flatMap(({ candidate }) => candidate.rule.documents);
    const tested = await astGrep(root, "test", "--skip-snapshot-tests");
    expect(tested.stdout + tested.stderr).toContain(`${documents.length} passed; 0 failed`);
    const mutated = await cli(root, "test", "--mutate");
    expect(mutated.code, mutated.stdout).toBe(0);

    const stock = JSON.parse((await astGrep(root, "scan", "--json")).stdout);
    const { findings } = JSON.parse((await cli(root, "check", "--format", "json")).stdout);
    expect(findings.length).toBeGreaterThanOrEqual(mined.proposals.length);
    expect(
      findings.map(({ rule, path, line, column }) => `${rule} ${path}:${line}:${column}`).sort(),
    ).toEqual(
      stock
        .map(
          ({ ruleId, file, range: { start } }) => `${ruleId} ${file}:${start.line + 1}:${start.column + 1}`,
        )
        .sort(),
    );
  });
});
