import { spawnSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import { expect, test } from "vitest";
import { lineHashes } from "../../src/check/formats/line-hashes.ts";
import { cli, cliPath } from "../support/cli.ts";
import { scratchFolder } from "../support/repository.ts";
import { repositoryWithRule, ruleText } from "../support/rules.ts";

const CHECK = `"${process.execPath}" "${cliPath}" check`;
const shell = (cwd, script, input = "") =>
  spawnSync("bash", ["-c", script], { cwd, input, encoding: "utf8" });
const json = async (root, ...args) =>
  JSON.parse((await cli(root, "check", "--format", "json", ...args)).stdout);

test("as a hook in a subfolder of a linked work tree, --staged judges just what is committed", () => {
  const main = repositoryWithRule({ "svc/a.ts": "", "svc/b.ts": "" });
  main.write({ ".git/hooks/pre-commit": `#!/bin/sh\ncd svc && ${CHECK} --staged\n` });
  chmodSync(`${main.root}/.git/hooks/pre-commit`, 0o755);
  const linked = scratchFolder();
  main.git("worktree", "add", linked);
  const commits = (script) => shell(linked, script).status === 0;
  expect(commits("echo 'old(1)' >svc/a.ts; git add .; echo 'f()' >svc/a.ts; git commit -m x")).toBe(false);
  expect(commits("git add .; echo 'old(2)' | tee svc/b.ts >svc/scratch.ts; git commit -m x")).toBe(true);
  expect(commits("git commit -am x")).toBe(false);
});

test("--staged --fix fixes the file on disk, with the edits that are not staged", async () => {
  const repository = repositoryWithRule({ "b.ts": "old(2);\n" }, { fix: "fresh($A)" });
  shell(repository.root, "echo 'old(1);' >a.ts; git add .; echo 'f();' >>a.ts");
  expect((await cli(repository.root, "check", "--staged", "--fix")).code).toBe(1);
  expect([repository.read("a.ts"), repository.read("b.ts")]).toEqual(["fresh(1);\nf();\n", "old(2);\n"]);
});

test("--stdin-filename judges the input as that file, which need not exist", async () => {
  const { root } = repositoryWithRule({ "a.ts": "old(1);\n" });
  await cli(root, "check", "--update-baseline");
  const states = (path, flags = "") =>
    JSON.parse(
      shell(root, `${CHECK} --format json --stdin-filename ${path} ${flags}`, "old(1);\nold(2);\n").stdout,
    ).findings.map((finding) => `${finding.path} ${finding.state}`);
  expect(states("a.ts")).toEqual(["a.ts baselined", "a.ts new"]);
  expect(states("a.ts", "--changed HEAD")).toEqual(["a.ts baselined", "a.ts new"]);
  expect(states("new/b.ts")).toEqual(["new/b.ts new", "new/b.ts new"]);
  expect(existsSync(`${root}/new`)).toBe(false);
});

test("--rule runs only those rules, and --max-warnings counts the new warnings", async () => {
  const { root } = repositoryWithRule({
    ".linter-miner/rules/no-odd.yml": ruleText({
      id: "no-odd",
      severity: "warning",
      rule: { pattern: "odd($A)" },
    }),
    "a.ts": "old(1);\nodd(1);\nodd(old(2)); // nolint:no-old // legacy\n",
  });
  expect(await json(root, "--rule", "no-odd", "--max-warnings", "2")).toMatchObject({
    pass: true,
    rules: [{ rule: "no-odd", new: 2 }],
    notes: [],
  });
  expect(await cli(root, "check", "--rule", "no-odd", "--max-warnings", "1")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("more warnings than the 1"),
  });
  expect(await cli(root, "check", "--rule", "no-oldd")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Did you mean"),
  });
});

test("a file whose name starts with a dash is a path", async () => {
  const { root } = repositoryWithRule({ "-V.ts": "old(1);\n", "b.ts": "old(1);\n" });
  expect((await json(root, "-V.ts")).findings).toMatchObject([{ path: "-V.ts" }]);
});

test.each(["text", "json", "sarif", "github"])(
  "in %s, a user's text is never a workflow command",
  async (format) => {
    const code = "old(`\n::stop::a\n  ::stop::b ##[stop]`);\n";
    const keys = { message: "$A", note: "x\n::stop::c", fix: "fresh($A)" };
    const { root } = repositoryWithRule({ "::stop::d.ts": code, "::stop::e.ts": "\0" }, keys);
    const { stdout } = await cli(root, "check", "--format", format);
    expect(stdout).toContain("stop");
    expect(stdout).not.toMatch(/^\s*::stop|##\[/m);
    if (format === "json") expect(JSON.parse(stdout).findings[0].message).toContain("##[stop]");
  },
);

test("nor is it in the diff of a dry run, which still applies", () => {
  const repository = repositoryWithRule(
    { "a.ts": "f(`\n::stop::a\n##[stop]`, old(1));\n" },
    { fix: "fresh($A)" },
  );
  const { stdout } = shell(repository.root, `GITHUB_ACTIONS=true ${CHECK} --fix --dry-run`);
  expect(stdout).toMatch(/^::stop-commands::/);
  expect(stdout).not.toMatch(/^\s*::stop::/m);
  shell(repository.root, "git apply", stdout);
  expect(repository.read("a.ts")).toBe("f(`\n::stop::a\n##[stop]`, fresh(1));\n");
});

test("a closed pipe leaves the verdict as it is, and a full disk is no verdict", () => {
  const { root } = repositoryWithRule({ "a.ts": "old(1);\n" });
  const codeOf = (command) => shell(root, `${command}; exit \${PIPESTATUS[0]}`).status;
  if (existsSync("/dev/full")) expect(codeOf(`${CHECK} >/dev/full`)).toBe(2);
  expect([codeOf(`${CHECK} 2>&1 | true`), codeOf(`${CHECK} --update-baseline 2>&1 | true`)]).toEqual([1, 0]);
});

test("SARIF describes every rule, and --only-new leaves out what is baselined", async () => {
  const repository = repositoryWithRule(
    { "a.ts": "old(1);\n" },
    { message: "Use fresh($A).", note: "It leaks." },
  );
  await cli(repository.root, "check", "--update-baseline");
  const run = async (...args) =>
    JSON.parse((await cli(repository.root, "check", "--format", "sarif", ...args)).stdout).runs[0];
  expect((await run()).results[0].partialFingerprints.primaryLocationLineHash).toBe(
    lineHashes("old(1);\n")(1),
  );
  const { results, tool } = await run("--only-new");
  expect(results).toEqual([]);
  expect(tool.driver.rules).toMatchObject([
    {
      shortDescription: { text: "Use fresh(…)." },
      fullDescription: { text: "Use fresh(…).\n\nIt leaks." },
      help: { text: "Use fresh(…).\n\nIt leaks." },
    },
  ]);
});

test("a line's hash is the one that GitHub's upload action gives", () => {
  expect([1, 2, 4].map(lineHashes(" a\r\nb\n  \t\tc\n d"))).toEqual([
    "271789c17abda88f:1",
    "54703d4cd895b18:1",
    "a23a3dc5e078b07b:1",
  ]);
});
