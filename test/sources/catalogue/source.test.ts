import { expect, test } from "vitest";
import { silentLog } from "../../../src/log.ts";
import { catalogue } from "../../../src/sources/catalogue/source.ts";
import { treeOf } from "../../support/tree.ts";

async function suggest(files, sourcePaths) {
  const { candidates, rejected } = await catalogue.suggest({
    snapshot: { tree: treeOf(files), sourcePaths, log: silentLog },
  });
  return {
    offered: candidates.map(({ rule }) => rule.id),
    rejected,
  };
}

test("offers the entries of the languages that are present", async () => {
  const { offered } = await suggest({}, ["a.go", "web/b.jsx", "main.tf"]);
  expect(offered).toEqual(expect.arrayContaining(["return-while-locked", "stateful-shared-regex"]));
  expect(offered).not.toContain("mutable-default");
  expect((await suggest({}, [])).offered).toEqual([]);
});

test("says which rule of which linter makes an entry needless", async () => {
  const { offered, rejected } = await suggest({ "ruff.toml": 'lint.select = ["B"]' }, ["a.py"]);
  expect(offered).not.toContain("mutable-default");
  expect(rejected).toEqual([
    {
      id: "mutable-default",
      reason: "The repository already enables `B006` in Ruff, which reports the same.",
    },
  ]);
});
