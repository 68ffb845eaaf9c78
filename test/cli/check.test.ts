import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { cli, cliPath, run } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const RULE = { fix: "fresh($A)", metadata: { adr: "docs/adr/0001-fresh.md" } };
const CODE = "f();\n\tlet é = old(1);\ng();\n";

async function found(cwd, ...args) {
  const { stdout, stderr } = await cli(cwd, "check", "--format", "json", ...args);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).findings.map(({ path, state }) => `${path} ${state}`);
}

test("text shows the line, the rewrite and the ADR; recording the baseline makes it pass", async () => {
  const { root } = repositoryWithRule({ "a.ts": CODE }, RULE);
  const plain = await cli(root, "check", "--context", "1");
  expect(plain).toEqual({
    code: 1,
    stderr: "",
    stdout: `a.ts:2:10: error: Use fresh. [no-old]
  1 | f();
  2 | \tlet é = old(1);
    | \t        ^^^^^^
  3 | g();
  fix: fresh(1)
  ADR: docs/adr/0001-fresh.md

To suppress a finding, put \`// nolint:no-old // why\` on its line or above it.

  no-old  +1 new
1 new finding (1 error). Checked 1 file with 1 rule.
`,
  });
  const coloured = (await cli(root, "check", "--context", "1", "--color", "always")).stdout;
  expect([coloured.includes("\x1b[31m"), stripVTControlCharacters(coloured)]).toEqual([true, plain.stdout]);
  expect(await cli(root, "check", "--update-baseline")).toEqual({
    code: 0,
    stderr: "Wrote .linter-miner/baseline/no-old.json.\n",
    stdout: "No new findings, 1 baselined. Checked 1 file with 1 rule.\n",
  });
});

test("JSON has the public fields, and an ADR that names the rule is found", async () => {
  const { root } = repositoryWithRule({ "a.ts": CODE, "docs/adr/0002-x.md": "# X\n\nThe rule `no-old`.\n" });
  expect(JSON.parse((await cli(root, "check", "--format", "json")).stdout)).toMatchObject({
    schema: 1,
    pass: false,
    findings: [
      {
        rule: "no-old",
        severity: "error",
        path: "a.ts",
        line: 2,
        column: 10,
        message: "Use fresh.",
        state: "new",
        adr: "docs/adr/0002-x.md",
      },
    ],
  });
});

test("SARIF fits its schema", async () => {
  const repository = repositoryWithRule(
    { "a b#é.ts": "old(1);\n", "bin.ts": "\0" },
    { ...RULE, note: "Why.", url: "https://example.com/a b" },
  );
  await cli(repository.root, "check", "--update-baseline");
  repository.write({ "b.ts": "old(2);\nold(3); //nolint:no-old // legacy\n//nolint:no-old // idle\n" });
  const log = JSON.parse((await cli(repository.root, "check", "--format", "sarif")).stdout);
  // It is written in an older draft, in keywords that mean the same today.
  const {
    $schema: _,
    id: __,
    ...schema
  } = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  expect(validate(log) || validate.errors).toBe(true);
  expect(log.runs[0].results).toMatchObject([
    {
      suppressions: [{ kind: "external" }],
      locations: [{ physicalLocation: { artifactLocation: { uri: "a%20b%23%C3%A9.ts" } } }],
    },
    {
      baselineState: "new",
      suppressions: [],
      fixes: [{ artifactChanges: [{ replacements: [{ deletedRegion: { startColumn: 1, endColumn: 7 } }] }] }],
    },
    { suppressions: [{ kind: "inSource", justification: "legacy" }] },
  ]);
});

test("text from the repository stays text in a terminal, an annotation and a summary", async () => {
  const { root } = repositoryWithRule(
    { "a,b.ts": "old(`\x1b[2J%\n::stop-commands::x\n<img src=x> | @all`);\n" },
    { message: "Not $A" },
  );
  const { stdout: text } = await cli(root, "check");
  expect([text.includes("\x1b"), /^\s*::/m.test(text)]).toEqual([false, false]);
  const summary = join(scratchFolder(), "summary");
  const { stdout } = await run(process.execPath, [cliPath, "check", "--format", "github"], {
    cwd: root,
    env: { GITHUB_STEP_SUMMARY: summary },
  });
  expect(stdout.match(/^::.*/gm)).toEqual([
    "::error file=a%2Cb.ts,line=1,endLine=3,title=no-old::Not `\ufffd[2J%25%0A::stop-commands::x%0A<img src=x> | @all`",
  ]);
  expect(readFileSync(summary, "utf8")).toContain("&lt;img src=x&gt; \\| @\u2060all");
});

test("paths narrow the run, from any folder, and ignored files are left out", async () => {
  const repository = repositoryWithRule({
    "a.ts": CODE,
    "lib/b.ts": CODE,
    "library.ts": CODE,
    "gen/c.ts": CODE,
    ".gitignore": "out/\n",
    ".linter-miner/config.yml": "check:\n  ignore: [gen]\n",
  });
  repository.write({ "out/d.ts": CODE });
  expect(await found(repository.root)).toEqual(["a.ts new", "lib/b.ts new", "library.ts new"]);
  expect(await found(join(repository.root, "lib"), ".")).toEqual(["lib/b.ts new"]);
  expect(await found(scratchFolder(), "--repo", repository.root, "lib/", "a.ts")).toEqual([
    "a.ts new",
    "lib/b.ts new",
  ]);
  expect((await cli(repository.root, "check", "out/d.ts")).stdout).toContain(
    "out/d.ts: note: Skipped: it is ignored",
  );
});

test("--changed takes committed, staged, unstaged and untracked work since the merge base", async () => {
  const repository = repositoryWithRule({ "old.ts": CODE, "touched.ts": CODE, "unstaged.ts": "" });
  repository.git("branch", "topic");
  repository.commit("Main goes on", { "old.ts": "" });
  repository.git("checkout", "-q", "topic");
  repository.commit("Work", { "committed.ts": CODE, "touched.ts": `h();\n${CODE}` });
  repository.write({ "staged.ts": CODE, "unstaged.ts": CODE, "untracked.ts": CODE });
  repository.git("add", "staged.ts");
  const changed = [
    "committed.ts new",
    "staged.ts new",
    "touched.ts baselined",
    "unstaged.ts new",
    "untracked.ts new",
  ];
  expect(await found(repository.root, "--changed", "main")).toEqual(changed);
  expect(await found(repository.root, "--base", "main")).toEqual([...changed, "old.ts baselined"].sort());
});

test("--changed HEAD works before the first commit", async () => {
  const repository = makeRepository();
  repository.write({ ".linter-miner/rules/r.yml": ruleText(), "a.ts": CODE });
  expect(await found(repository.root, "--changed", "HEAD")).toEqual(["a.ts new"]);
});

test("--fix keeps every other byte, and --dry-run prints the same change as a diff", async () => {
  const forms = (call) => ({
    "bom é.ts": Buffer.from(`\ufeff${call}('😀')  ;\r\n\tf( )`),
    "mixed.ts": Buffer.from(`a\r\n${call}(1)\nb\r\n`),
    "wide.ts": Buffer.from(`\ufeff${call}('é')\r\n`, "utf16le"),
    "latin.ts": Buffer.from("old('é')\n", "latin1"),
  });
  const repository = repositoryWithRule(forms("old"), RULE);
  const { root } = repository;
  const onDisk = () =>
    Object.fromEntries(Object.keys(forms("")).map((path) => [path, readFileSync(join(root, path))]));
  const dry = await cli(root, "check", "--fix", "--dry-run", "bom é.ts", "mixed.ts");
  expect([dry.code, onDisk()]).toEqual([1, forms("old")]);
  repository.write({ "fix.diff": dry.stdout });
  repository.git("apply", "fix.diff");
  expect(onDisk()).toEqual({ ...forms("fresh"), "wide.ts": forms("old")["wide.ts"] });

  repository.git("checkout", ".");
  await run("chmod", ["755", "mixed.ts"], { cwd: root });
  const { stdout, stderr } = await cli(root, "check", "--fix");
  expect(onDisk()).toEqual(forms("fresh"));
  expect(statSync(join(root, "mixed.ts")).mode & 0o777).toBe(0o755);
  expect([stderr, stdout]).toEqual([
    "Fixed 3 findings in 3 files.\n",
    expect.stringContaining("latin.ts: note: Not fixed: it is not valid UTF-8"),
  ]);
});

test("rules and config give the same result however they were saved", async () => {
  const saved = (text) => `\ufeff# Café\n${text}`.replaceAll("\n", "\r\n");
  const { root } = makeRepository({
    ".linter-miner/rules/my rule.yaml": saved(ruleText({ fix: "f(\n$A)", message: "Évite ça." })),
    ".linter-miner/config.yaml": Buffer.from(saved("check:\n  ignore: [b.ts]\n"), "utf16le"),
    "a.ts": CODE,
    "b.ts": CODE,
    "broken.ts": "function (((",
  });
  expect(JSON.parse((await cli(root, "check", "--format", "json")).stdout).findings).toMatchObject([
    { path: "a.ts", message: "Évite ça.", fix: "f(\n\t1)" },
  ]);
});

test("links lead no read or write out of the repository", async () => {
  const outside = scratchFolder();
  writeFileSync(join(outside, "x.ts"), CODE);
  const repository = repositoryWithRule({ "a.ts": CODE, "lib/x.ts": "" }, RULE);
  const { root } = repository;
  await run("rm", ["-r", "lib"], { cwd: root });
  for (const name of ["lib", ".linter-miner/baseline"]) symlinkSync(outside, join(root, name));
  symlinkSync(join(outside, "x.ts"), join(root, "link.ts"));
  expect(await found(root)).toEqual(["a.ts new"]);
  expect((await cli(root, "check", "link.ts")).stderr).toContain("outside the repository");
  expect((await cli(root, "check", "--update-baseline")).stderr).toContain("leads out of the repository");
  await cli(root, "check", "--fix");
  expect([readFileSync(join(outside, "x.ts"), "utf8"), existsSync(join(outside, "no-old.json"))]).toEqual([
    CODE,
    false,
  ]);
});

test.each([
  [["nowhere"], {}, "nowhere does not exist"],
  [["--changed", "nobranch"], {}, '"nobranch" names no commit'],
  [["--format", "xml"], {}, "text, json, sarif, github"],
  [["--context", "-1"], {}, "Give a whole number"],
  [["--dry-run"], {}, "Give both"],
  [
    ["--fix"],
    { ".linter-miner/config.yml": "check:\n  ignores: []\n" },
    'config.yml at check: unknown key "ignores". Did you mean "ignore"?',
  ],
  [
    ["--fix"],
    { ".linter-miner/rules/z.yml": ruleText({ id: "z", rule: { kind: "nope" } }) },
    ".linter-miner/rules/z.yml: the rule z cannot run",
  ],
  [["--fix"], { ".linter-miner/baseline/no-old.json": "{" }, "no-old.json is not valid JSON"],
])("check %j with %j cannot run, and changes nothing", async (args, files, message) => {
  const repository = repositoryWithRule({ "a.ts": CODE, ...files }, RULE);
  expect(await cli(repository.root, "check", ...args)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(repository.git("status", "--porcelain")).toBe("");
});

test("a repository without rules passes and says so", async () => {
  expect(await cli(makeRepository().root, "check")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("No rules are installed"),
  });
});

test("a report shows the fix as --fix would write it, and an unsafe one takes --unsafe", async () => {
  const repository = repositoryWithRule(
    { "a.ts": "x = old(a + 1);\nx = old(f());\n" },
    { fix: "$A * $A", metadata: { fixSafety: "unsafe" } },
  );
  const { findings } = JSON.parse((await cli(repository.root, "check", "--format", "json")).stdout);
  expect(findings.map(({ fix }) => fix)).toEqual(["(a + 1) * (a + 1)", undefined]);
  expect((await cli(repository.root, "check", "--fix")).stdout).toContain("takes --unsafe");
  expect((await cli(repository.root, "check", "--fix", "--unsafe")).stdout).toContain("would run twice");
  expect(repository.read("a.ts")).toBe("x = (a + 1) * (a + 1);\nx = old(f());\n");
});

test("an unsafe fix is shown as such, and --fix says so for a few of its findings", async () => {
  const { root } = repositoryWithRule(
    { "a.ts": "old(a);\n".repeat(8) },
    { fix: "fresh($A)", metadata: { fixSafety: "unsafe" } },
  );
  const { stdout } = await cli(root, "check", "--fix");
  expect(stdout).toContain("unsafe fix: fresh(a)");
  expect(stdout.match(/takes --unsafe/g)).toHaveLength(3);
  expect(stdout).toContain("and the same in 5 more places");
});
