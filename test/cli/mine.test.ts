import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../../bench/generator/generate.ts";
import { cli } from "../support/cli.ts";
import { BAD, GOOD, minedRepository, site } from "../support/mined.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

const ID = "no-time-parse-duration";
const json = async (root, ...flags) => {
  const { code, stdout, stderr } = await cli(root, "mine", "--json", ...flags);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
};

test("a proposal has the real fixes, today's hit and the backtest, and the wrapper's body is no hit", async () => {
  const { root, fixes, git } = minedRepository();
  const { proposals, head } = await json(root);
  expect(head).toBe(git("rev-parse", "HEAD"));
  expect(proposals).toMatchObject([
    {
      id: ID,
      language: "go",
      source: "history",
      hits: [{ path: "app/four.go", line: 13 }],
      conforming: 4,
      backtest: { fixed: 3, cameBack: 2, reversed: 0 },
    },
  ]);
  expect(proposals[0].evidence.map(({ commit }) => commit).sort()).toEqual(fixes.sort());
  expect(proposals[0].rule).toContain("severity: error");
  expect(proposals[0].rule).toContain("fix: clock.Parse$ARGS");
  expect(git("status", "--porcelain")).toBe("");
});

test("--write gives files that pass, and the rule is proposed neither again nor after its removal", async () => {
  const { root, git, commit } = minedRepository();
  expect((await cli(root, "mine", "--write")).stdout).toContain(`\nADR: docs/adr/0001-${ID}.md\n`);
  for (const command of [["test", "--mutate"], ["check"]]) expect((await cli(root, ...command)).code).toBe(0);
  expect((await json(root)).rejected).toContainEqual({
    id: ID,
    reason: expect.stringContaining("is installed"),
  });
  commit("Adopt the rule");
  git("rm", "-rq", ".linter-miner");
  commit("Drop the rule");
  expect(await json(root)).toMatchObject({
    proposals: [],
    rejected: expect.arrayContaining([{ id: ID, reason: expect.stringContaining("was removed") }]),
  });
});

test("--explain gives a proposal's factors and a rejection's reason, and refuses an unknown id", async () => {
  const { root, commit } = minedRepository();
  expect((await cli(root, "mine", "--explain", ID)).stdout).toMatch(
    /by 3 authors.*sum of:.*\+\d\.\d\d .*That makes a score of 0\.\d\d/s,
  );
  expect(await cli(root, "mine", "--explain", `${ID}s`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`Did you mean "${ID}"`),
  });
  commit("More", Object.assign({}, ...Array.from({ length: 80 }, (_, index) => site(`more${index}`, BAD))));
  expect((await cli(root, "mine", "--explain", ID)).stdout).toContain("too common today");
});

test.each(["1", `${ID}s`])("--pick %s is answered with the id that was meant", async (slip) => {
  expect(await cli(minedRepository().root, "mine", "--pick", slip)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`Did you mean "${ID}"`),
  });
});

test("a name with two addresses is one author, and a commit that brought it back has its subject", async () => {
  const { root, git, commit } = minedRepository();
  commit("Add a fifth", site("five", BAD));
  commit("Read days in the fifth", site("five", GOOD));
  git("commit", "--amend", "--no-edit", "--author=first <first@home.example>");
  const { stdout } = await cli(root, "mine", "--pick", ID);
  expect(stdout).toMatch(/in 4 commits by 3 authors.*It came back[^\n]*\n[^\n]* Add a fifth\n/s);
});

test("--focus and --from-commit choose the mistakes", async () => {
  const { root, fixes } = minedRepository();
  expect((await json(root, "--focus", "./app/")).proposals).toHaveLength(1);
  expect((await json(root, "--focus", "clock")).proposals).toEqual([]);
  expect((await json(root, "--from-commit", fixes[0])).proposals).toHaveLength(1);
  expect((await json(root, "--from-commit", "HEAD")).proposals).toEqual([]);
});

test.each([
  ["the config", { ".linter-miner/config.yml": "mine:\n  ignore: [app]\n" }],
  [".gitattributes", { ".gitattributes": "app/** linguist-generated\n" }],
])("code that %s leaves out is not mined", async (_, files) => {
  expect((await json(minedRepository(files).root)).proposals).toEqual([]);
});

test("a byte order mark, CRLF and an odd path change nothing", async () => {
  const repository = makeRepository({
    "go.mod": "module example.com/app\n",
    "clock/c.go": "package clock\n\nfunc Parse() {\n}\n",
  });
  const saved = (name, call) => ({
    [`app/ä "${name}".go`]: `\ufeff${site(name, call)[`app/${name}.go`].replaceAll("\n", "\r\n")}`,
  });
  repository.commit("Start", {
    ...saved("a", BAD),
    ...saved("b", BAD),
    ...saved("c", BAD),
    ...saved("d", BAD),
  });
  for (const name of "abc") repository.commit(`Days in ${name}`, saved(name, GOOD), { author: name });
  const [proposal] = (await json(repository.root)).proposals;
  expect(proposal).toMatchObject({
    id: ID,
    hits: [{ path: 'app/ä "d".go', line: 13 }],
    backtest: { fixed: 3 },
  });
  expect(proposal.tests + proposal.adr).not.toContain("\r");
});

describe("the result is the same bytes", () => {
  test("with the cache, without it, from shards, from a damaged cache and under any git config", async () => {
    const root = scratchFolder();
    generate(root, "go", 7, 420);
    const run = async (...flags) =>
      (await cli(root, "mine", "--json", "--max", "3", "--source", "history", ...flags)).stdout;
    const plain = await run("--no-cache");
    expect(JSON.parse(plain).proposals).toHaveLength(3);

    const folder = scratchFolder();
    for (const shard of ["1/3", "2/3", "3/3"]) await run("--shard", shard, "--cache-dir", folder);
    const shares = readdirSync(folder);
    expect(shares).toHaveLength(3);
    expect(await run("--cache-dir", folder)).toBe(plain);
    expect(readdirSync(folder).filter((name) => name.startsWith("history"))).toEqual(shares);
    expect(await run("--cache-dir", folder)).toBe(plain);

    for (const name of readdirSync(folder)) writeFileSync(join(folder, name), "damaged");
    const settings =
      "[diff]\nnoprefix = true\nalgorithm = patience\nrenames = false\nexternal = false\n[color]\nui = always\n[log]\nshowSignature = true\n";
    writeFileSync(join(root, ".git/config"), settings, { flag: "a" });
    expect(await run("--cache-dir", folder)).toBe(plain);
  });

  test("after the history was rewritten", async () => {
    const { root, git, commit } = minedRepository();
    await json(root);
    git("reset", "-q", "--hard", "HEAD~2");
    commit("Another way", site("three", GOOD));
    expect(await json(root)).toEqual(await json(root, "--no-cache"));
  });
});

test("a run out of time is partial and writes nothing, and the next goes on from there", async () => {
  const root = scratchFolder();
  generate(root, "go", 8, 250);
  const flags = ["--max", "1", "--source", "history"];
  expect(await json(root, ...flags, "--write", "--time-budget", "0.001")).toMatchObject({ partial: true });
  expect(readdirSync(root)).not.toContain(".linter-miner");
  // One run reads only a part of this history, so the second can finish only by going on from the first.
  const rest = await cli(root, "mine", ...flags, "--shard", "1/1", "--time-budget", "0.001");
  expect(rest.stderr).toMatch(/Shard 1\/1: 3\d\d commits in the cache\./);
  const whole = await json(root, ...flags);
  expect(whole.partial).toBe(false);
  expect(whole).toEqual(await json(root, ...flags, "--no-cache"));
});

test("a clone that lacks a blob is mined without it, and says so", async () => {
  const { root, git } = minedRepository();
  const blob = git("rev-parse", "HEAD~5:app/one.go");
  rmSync(join(root, ".git/objects", blob.slice(0, 2), blob.slice(2)));
  const { stdout, stderr } = await cli(root, "mine", "--json");
  expect(stderr).toContain("lacks the content of 2 file changes in 2 commits");
  expect(JSON.parse(stdout).proposals).toMatchObject([{ id: ID, backtest: { fixed: 2 } }]);
});

test("with nothing to propose it succeeds and says why", async () => {
  expect(await cli(makeRepository({ "notes.txt": "" }).root, "mine")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("has no source in Go"),
  });
});

test.each([
  ["no repository", () => scratchFolder(), "is not a git repository"],
  ["an empty one", () => makeRepository().root, "has no commits yet"],
  [
    "a shallow clone",
    () => {
      const [{ root, git }, clone] = [minedRepository(), scratchFolder()];
      git("clone", "-q", "--depth=1", `file://${root}`, clone);
      return clone;
    },
    "git fetch --unshallow",
  ],
  [
    "a broken config",
    () => minedRepository({ ".linter-miner/config.yml": "mine:\n  ignor: []\n" }).root,
    'Did you mean "ignore"',
  ],
  [
    "a broken rule",
    () => minedRepository({ ".linter-miner/rules/a.yml": "language: go\nrule: { kind: nothing }\n" }).root,
    "rules/a.yml",
  ],
  ["a file where the ADRs belong", () => minedRepository({ docs: "" }).root, "Nothing was changed"],
])("%s gets one clear message, and nothing is written", async (_, make, words) => {
  const root = make();
  const listing = () => readdirSync(root, { recursive: true }).filter((path) => !path.startsWith(".git"));
  const before = listing();
  const { code, stdout, stderr } = await cli(root, "mine", "--write");
  expect({ code, stdout, lines: stderr.trim().split("\n").length }).toEqual({
    code: 2,
    stdout: "",
    lines: 1,
  });
  expect(stderr).toContain(words);
  expect(listing()).toEqual(before);
});

test("an own helper that three commits replaced is proposed, though it still has callers", async () => {
  const { root, commit } = makeRepository();
  const caller = (name, callee) => ({
    [`src/${name}.ts`]: `import { ${callee} } from "./net";\n\nexport const ${name} = (url) => ${callee}(url, "${name}");\n`,
  });
  const names = ["one", "two", "three", "four"];
  commit("Start", {
    "src/net.ts": "export function fetchRaw(a, b) {}\nexport function fetchSafely(a, b) {}\n",
    ...Object.assign({}, ...names.map((name) => caller(name, "fetchRaw"))),
  });
  for (const name of names.slice(1)) commit(`Retry in ${name}`, caller(name, "fetchSafely"));
  expect((await json(root)).proposals).toMatchObject([
    { id: "no-fetch-raw", hits: [{ path: "src/one.ts" }] },
  ]);
});
