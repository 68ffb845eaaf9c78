import { expect, test } from "vitest";
import { prove } from "../../../src/prove/prove.ts";
import { catalogue } from "../../../src/sources/catalogue/source.ts";
import { groundsOf } from "../../support/agent.ts";
import { makeRepository } from "../../support/repository.ts";

const offeredFor = async (sourcePaths) => (await catalogue.suggest({ snapshot: { sourcePaths } })).candidates;

test("offers the entries of the languages that are present", async () => {
  const offered = (await offeredFor(["a.go", "web/b.jsx", "main.tf"])).map(({ rule }) => rule.id);
  expect(offered).toEqual(expect.arrayContaining(["return-while-locked", "stateful-shared-regex"]));
  expect(offered).not.toContain("mutable-default");
  expect(await offeredFor([])).toEqual([]);
});

test("the proof says which rule of which linter makes an entry needless", async () => {
  const entry = (await offeredFor(["a.py"])).find(({ rule }) => rule.id === "mutable-default");
  const reasonsWith = async (files) => {
    const snapshot = await groundsOf(makeRepository({ "a.py": entry.fixtures[0].invalid[0], ...files }));
    return (await prove(entry, snapshot)).proof.reasons;
  };
  expect(await reasonsWith({})).toEqual([]);
  expect(await reasonsWith({ "ruff.toml": 'lint.select = ["B"]' })).toEqual([
    "The repository already enables `B006` in Ruff, which reports the same.",
  ]);
});
