import { realpathSync, symlinkSync, writeFileSync } from "node:fs";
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
