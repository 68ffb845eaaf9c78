import { realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readText } from "../../src/files/tree.ts";
import { readBlob } from "../../src/git/blobs.ts";
import { openRepository } from "../../src/git/repository.ts";
import { commitTree, workTree } from "../../src/git/trees.ts";
import { makeRepository, scratchFolder } from "../support/repository.ts";

test("a commit's files are read whole, in any number at once", async () => {
  const files = { "a b/é.txt": "one", empty: "", large: "x\n".repeat(200_000) };
  const repository = await openRepository(makeRepository(files).root);
  const tree = await commitTree(repository, "HEAD");
  const [missing, ...texts] = await Promise.all([
    readBlob(repository, "1".repeat(40)),
    ...(await tree.paths()).map((path) => readText(tree, path)),
  ]);
  expect(missing).toBeUndefined();
  expect(texts).toEqual(Object.values(files));
});

test("the work tree leaves out ignored files and never follows a link out", async () => {
  const { root, write } = makeRepository({ ".gitignore": "ignored\n" });
  const outside = scratchFolder();
  writeFileSync(join(outside, "note"), "outside");
  symlinkSync(outside, join(root, "link"));
  write({ ignored: "", fresh: "" });
  const tree = workTree(await openRepository(root));
  expect(await tree.paths()).toEqual([".gitignore", "fresh"]);
  expect(await tree.read("link/note")).toBeUndefined();
});

test("a repository has one root, from any folder in it and through a link", async () => {
  const { root } = makeRepository({ "a/b c/d": "" });
  const link = join(scratchFolder(), "link");
  symlinkSync(join(root, "a/b c"), link);
  for (const folder of [root, join(root, "a/b c"), link])
    expect(await openRepository(folder)).toMatchObject({ root: realpathSync(root), bare: false });
});

test.each([
  ["few files", 0],
  ["so many files that git is asked what changed", 4500],
])("the work tree sees what became of tracked files, among %s", async (_, count) => {
  const filler = Array.from({ length: count }, (_, index) => [`many/${"x".repeat(200)}${index}`, ""]);
  const { root, write } = makeRepository({
    ...Object.fromEntries(filler),
    edited: "old",
    gone: "",
    linked: "",
    same: "same",
  });
  const outside = join(scratchFolder(), "note");
  writeFileSync(outside, "outside");
  write({ edited: "fresh" });
  for (const name of ["gone", "linked"]) rmSync(join(root, name));
  symlinkSync(outside, join(root, "linked"));
  const tree = workTree(await openRepository(root));
  expect((await tree.paths()).filter((path) => !path.startsWith("many/"))).toEqual(["edited", "same"]);
  const texts = await Promise.all(["edited", "linked", "same"].map((path) => readText(tree, path)));
  expect(texts).toEqual(["fresh", undefined, "same"]);
  expect((await tree.doubted()).includes("same")).toBe(count === 0);
});
