import { readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";
import { repositoryWithRule } from "../support/rules.ts";

const BAN = ["new", "no-pickle", "--lang", "python", "--template", "forbidden-import", "--module", "pickle"];

test("a new rule breaks no build, and fails the next mistake", async () => {
  const { root, write } = makeRepository({
    "a.py": "import pickle\n",
    "doc/adr/0007-use-queues.md": "# Use queues\n",
  });
  const { code, stdout } = await cli(root, ...BAN);
  expect(code).toBe(0);
  expect(stdout).toContain(`Wrote .linter-miner/rules/no-pickle.yml
Wrote .linter-miner/tests/no-pickle-test.yml
Wrote .linter-miner/baseline/no-pickle.json
Wrote doc/adr/0008-no-pickle.md

The rule says: Do not import \`pickle\`.
Today's code has 1 finding, now in the baseline:
  a.py:1
`);
  expect((await cli(root, "check")).code).toBe(0);
  write({ "b.py": "from pickle import loads\n" });
  expect(await cli(root, "check")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("ADR: doc/adr/0008-no-pickle.md"),
  });
});

test("the flags reach the rule, and --dry-run writes nothing", async () => {
  const { root, git } = makeRepository({ "app/a.py": "import pickle\n" });
  const flags = [
    "--severity",
    "warning",
    "--message",
    "Use: json # always",
    "--files",
    "app/**",
    "--no-baseline",
  ];
  const { stdout } = await cli(root, ...BAN, ...flags, "--dry-run");
  expect(stdout).toContain("severity: warning\nmessage: 'Use: json # always'\nfiles:\n  - app/**\n");
  expect(stdout).toContain("- Severity: warning");
  expect(stdout).not.toContain("baseline/");
  expect(git("status", "--porcelain")).toBe("");
});

const shared = repositoryWithRule({
  "src/core/a.ts": "",
  ".linter-miner/tests/stray-test.yml": "id: x\n",
});

test.each([
  ["../up --lang go", "cannot be a rule's id"],
  ["No-Old --lang go", "is taken by .linter-miner/rules/no-old.yml"],
  ["stray --lang go", "stray-test.yml already exists"],
  ["a", "--lang: go, typescript"],
  ["a --lang pyton", 'Did you mean "python"?'],
  ["a --lang go --template max-nestin", 'Did you mean "max-nesting"?'],
  ["a --lang go --max 3", "--max goes with --template max-parameters"],
  ["a --lang go --template max-nesting --max 99", "from 1 to 12"],
  ["a --lang tf --template max-parameters", "HCL has nothing"],
  ["a --lang go --template forbidden-import", "needs --module"],
  ["a --lang ts --template dependency-direction --from src/cor --to src", "such as src/core"],
  ["a --lang ts --template dependency-direction --from src/core --to src", "overlap"],
  ["a --lang go --template naming --kind type --match (", "no regular expression"],
  ["a --lang go --template naming --kind type --match ^Zz", "--example"],
  ["a --lang go --bad f(x)", "one --good for each --bad"],
  ["a --from-commit nowhere", "names no commit"],
  ["a --lang go --files {", "no valid glob"],
])("new %s cannot run, and writes nothing", async (args, message) => {
  const { root, git } = shared;
  expect(await cli(root, "new", ...args.split(" "))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(git("status", "--porcelain")).toBe("");
});

test("a link leads no write out of the repository, and nothing is half written", async () => {
  const { root } = makeRepository({ "a.py": "" });
  const outside = scratchFolder();
  symlinkSync(outside, `${root}/docs`);
  expect((await cli(root, ...BAN)).code).toBe(2);
  expect([readdirSync(outside), readdirSync(root).sort()]).toEqual([[], [".git", "a.py", "docs"]]);
});

test("--from-commit generalises the commit's fix, and says so when there is none", async () => {
  const file = (module, name) =>
    `import ${module}\n\n\ndef read(${name}):\n    return ${module}.loads(${name})\n`;
  const { root, commit, read, git } = makeRepository({
    "a.py": file("pickle", "text"),
    "b.py": file("pickle", "row"),
  });
  const fix = commit("Stop unpickling", { "a.py": file("json", "text") });
  commit("Add notes", { "notes.md": "" });
  expect(await cli(root, "new", "none", "--from-commit", "HEAD")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("No rule was written"),
  });
  expect(git("status", "--porcelain")).toBe("");
  expect(await cli(root, "new", "use-json", "--from-commit", fix)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("  b.py:5\n"),
  });
  expect(read("docs/adr/0001-use-json.md")).toContain(`Commit ${fix.slice(0, 12)} fixed it.`);
  expect((await cli(root, "test", "--mutate")).code).toBe(0);
});
