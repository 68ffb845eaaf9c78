import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { readText } from "../../src/files/tree.ts";
import { diffTrees, logChanges } from "../../src/git/diff.ts";
import { git } from "../../src/git/process.ts";
import { openRepository } from "../../src/git/repository.ts";
import { indexTree, workTree } from "../../src/git/trees.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

afterEach(() => vi.unstubAllEnvs());

const LINES = "one\ntwo\nthree\nfour\nfive\n";

test.each([
  ["GIT_LITERAL_PATHSPECS", "1"],
  ["GIT_ICASE_PATHSPECS", "1"],
  ["GIT_DIFF_OPTS", "-u0"],
  ["GIT_OBJECT_DIRECTORY", "/nowhere"],
  [
    "GIT_CONFIG_PARAMETERS",
    "'color.diff=always' 'diff.context=0' 'log.showRoot=false' 'diff.orderFile=none'",
  ],
])("%s does not change what git answers", async (name, value) => {
  const { root, commit } = makeRepository({ "a.py": LINES, "B.PY": "" });
  commit("Change", { "a.py": LINES.replace("three", "3") });
  const log = async () => git((await openRepository(root)).root, ["log", "-p", "--", "*.py"]);
  const plain = await log();
  vi.stubEnv(name, value);
  expect(await log()).toBe(plain);
});

test("replace refs and grafts do not change the history", async () => {
  const { root, commit, git, write } = makeRepository({ a: "" });
  git("replace", "--graft", commit("Second"));
  write({ ".git/info/grafts": `${commit("Third")}\n` });
  expect(await logChanges(await openRepository(root), "HEAD")).toHaveLength(3);
});

test("a hook's variables name neither the top nor another repository's index", async () => {
  const [own, other] = [makeRepository({ "svc/a": "" }), makeRepository({ b: "" })];
  for (const { root } of [own, other]) {
    vi.stubEnv("GIT_DIR", join(root, ".git"));
    vi.stubEnv("GIT_INDEX_FILE", join(root, ".git/index"));
    const repository = await openRepository(join(own.root, "svc"));
    expect([repository.root, await (await indexTree(repository)).paths()]).toEqual([own.root, ["svc/a"]]);
  }
});

test("GIT_DIR counts for a folder that lies in no repository", async () => {
  const { root } = makeRepository({ a: "text" });
  const folder = scratchFolder();
  vi.stubEnv("GIT_DIR", join(root, ".git"));
  vi.stubEnv("GIT_WORK_TREE", folder);
  expect(await readText(await indexTree(await openRepository(folder)), "a")).toBe("text");
});

test("a repository of another owner opens only when it is trusted", async () => {
  const { root } = makeRepository({ a: "" });
  vi.stubEnv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
  await expect(openRepository(root)).rejects.toThrow("dubious ownership");
  expect(await workTree(await openRepository(root, { isTrusted: true })).paths()).toEqual(["a"]);
});

test("a git that is too old is named, with the oldest that will do", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "git"), "#!/bin/sh\necho git version 2.30.2\n");
  chmodSync(join(folder, "git"), 0o755);
  vi.stubEnv("PATH", folder);
  await expect(openRepository(folder)).rejects.toThrow("git 2.30.2 is too old. Install git 2.31 or later.");
});

test("a diff has renames, counts of lines and blob ids, whatever the names", async () => {
  const odd = "1\t2\t:odd\nname";
  const { root, commit, git } = makeRepository({ old: LINES, gone: "x" });
  commit("Change", { old: null, moved: `${LINES}six\n`, gone: null, [odd]: "a\nb\n", z: Buffer.from([0]) });
  const repository = await openRepository(root);
  const options = { renames: true, lines: true };
  const changes = await diffTrees(repository, "HEAD~", "HEAD", options);
  expect(changes.map(({ path, movedFrom, addedLines }) => [path, movedFrom, addedLines])).toEqual([
    [odd, undefined, 2],
    ["gone", undefined, 0],
    ["moved", "old", 1],
    ["z", undefined, undefined],
  ]);
  expect(changes[1]).toMatchObject({ before: git("rev-parse", "HEAD~:gone"), after: undefined });
  expect(await logChanges(repository, "HEAD", options)).toMatchObject([
    { author: "dev", changes },
    { changes: [{ path: "gone" }, { path: "old", addedLines: 5 }] },
  ]);
});

test.each(["blob:none", "tree:0"])("a clone with the filter %s is told a cure that works", async (filter) => {
  const origin = makeRepository({ a: "1\n" });
  origin.commit("Change", { a: "2\n" });
  origin.git("config", "uploadpack.allowFilter", "true");
  const clone = scratchFolder();
  origin.git("clone", "-q", `--filter=${filter}`, `file://${origin.root}`, clone);
  const diff = async () => diffTrees(await openRepository(clone), "HEAD~", "HEAD", { lines: true });
  await expect(diff()).rejects.toThrow(/partial clone .* `git fetch --refetch --no-filter`/);
  origin.git("-C", clone, "fetch", "--refetch", "--no-filter");
  expect(await diff()).toMatchObject([{ addedLines: 1 }]);
});
