import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixText } from "../../../src/check/fix-text.ts";
import { compileProblem, findAll, hasSyntaxError, parse } from "../../../src/engine/engine.ts";
import { languages } from "../../../src/lang/languages.ts";
import { parseRule } from "../../../src/rule/read.ts";
import { formatFixtures, formatRule } from "../../../src/rule/write.ts";
import { runFixtures } from "../../../src/scan/fixtures.ts";
import { mayMatch } from "../../../src/scan/literals.ts";
import { survivingMutants } from "../../../src/scan/mutants.ts";
import { scannerOf } from "../../../src/scan/scanner.ts";
import { entriesOf } from "../../../src/sources/catalogue/entries.ts";
import { astGrep, projectRoot, run, SGCONFIG } from "../../support/cli.ts";
import { makeRepository } from "../../support/repository.ts";
import { treeOf } from "../../support/tree.ts";

const candidates = languages.flatMap((language) => entriesOf(language));

describe.each(candidates.map((candidate) => [candidate.rule.id, candidate]))(
  "%s",
  (_, { rule, fixtures, conforming }) => {
    test("passes its fixtures once written and read back, and they kill every mutant", () => {
      expect(runFixtures(parseRule(formatRule(rule), `${rule.id}.yml`), fixtures)).toEqual([]);
      expect(survivingMutants(rule, fixtures).map(({ description }) => description)).toEqual([]);
    });

    test("has fixtures that parse, and that the scanner does not skip", () => {
      for (const [index, document] of rule.documents.entries()) {
        const { valid, invalid } = fixtures[index];
        expect(
          [...valid, ...invalid].filter((code) => hasSyntaxError(parse(document.dialect, code))),
        ).toEqual([]);
        expect(invalid.filter(mayMatch(document.dialect, document))).toEqual(invalid);
      }
    });

    test.runIf(conforming)(
      "counts its first valid fixture as conforming, and not its first invalid one",
      () => {
        for (const [index, { dialect }] of rule.documents.entries()) {
          const matcher = conforming[dialect.name];
          expect(compileProblem(dialect, matcher)).toBeUndefined();
          const counts = (code) =>
            mayMatch(dialect, matcher)(code) && findAll(parse(dialect, code), matcher).length > 0;
          expect([fixtures[index].valid[0], fixtures[index].invalid[0]].map(counts)).toEqual([true, false]);
        }
      },
    );
  },
);

test("stock ast-grep passes every fixture", async () => {
  const { root } = makeRepository({
    "sgconfig.yml": SGCONFIG,
    ...Object.fromEntries(
      candidates.flatMap(({ rule, fixtures }) => [
        [`.linter-miner/rules/${rule.id}.yml`, formatRule(rule)],
        [`.linter-miner/tests/${rule.id}-test.yml`, formatFixtures(fixtures)],
      ]),
    ),
  });
  const { stdout, stderr } = await astGrep(root, "test", "--skip-snapshot-tests");
  const documents = candidates.flatMap(({ rule }) => rule.documents);
  expect(stdout + stderr).toContain(`${documents.length} passed; 0 failed`);
});

test("stock ast-grep passes the catalogue's files as they are", async () => {
  const { code, stdout } = await astGrep(`${projectRoot}catalogue`, "test", "--skip-snapshot-tests");
  expect({ code, stdout }).toMatchObject({ code: 0, stdout: expect.stringContaining("passed; 0 failed") });
});

/** The commands that compile these files. Each lies in a folder of its own. */
const COMPILERS = {
  go: () => [["go", "build", "./..."]],
  typescript: (paths) => [
    [`${projectRoot}node_modules/.bin/tsc`, "--noEmit", "--strict", "--lib", "es2023", ...paths],
  ],
  python: (paths) => [["python3", "-W", "error", "-m", "py_compile", ...paths]],
  rust: (paths) => paths.map((path) => ["rustc", "--crate-type=lib", "--emit=metadata", "-Dwarnings", path]),
  java: (paths) => [["javac", "-d", "out", ...paths]],
};

test.for(Object.keys(COMPILERS))(
  "the %s compiler accepts what the fixes write",
  async (language, { skip }) => {
    const [[program]] = COMPILERS[language](["sample"]);
    skip(
      !process.env.CI && spawnSync(program, ["--version"]).error !== undefined,
      `${program} is not installed`,
    );
    const files = {};
    for (const { rule, fixtures } of entriesOf(languages.find(({ id }) => id === language))) {
      const [{ fix, dialect }] = rule.documents;
      const [{ fixes = [] }] = fixtures;
      expect(fixes.length > 0).toBe(fix !== undefined);
      const scanner = scannerOf([rule]);
      for (const { before } of fixes) {
        const folder = `case${Object.keys(files).length}`;
        const path = `${folder}/sample.${dialect.extensions[0]}`;
        const { source, fixed } = await fixText(scanner, treeOf({ [path]: before }), path, before);
        expect(fixed).toBe(1);
        files[path] = language === "java" ? `package ${folder};\n${source}` : source;
      }
    }
    expect(files).not.toEqual({});
    const { root } = makeRepository({ ...files, "go.mod": "module sample\n\ngo 1.21\n" });
    for (const [command, ...args] of COMPILERS[language](Object.keys(files))) {
      const env = { GOFLAGS: "-buildvcs=false", GOPROXY: "off" };
      const { code, stdout, stderr } = await run(command, args, { cwd: root, env });
      expect(code, stdout + stderr).toBe(0);
    }
  },
);

test("the manual lists every entry", () => {
  const listed = readFileSync(`${projectRoot}docs/reference/catalogue.md`, "utf8").matchAll(
    /^\| `([a-z]+-[a-z-]+)` +\|/gm,
  );
  expect([...listed].map(([, id]) => id).sort()).toEqual(candidates.map(({ rule }) => rule.id).sort());
});
