import { expect, test } from "vitest";
import { fact } from "../../src/facts/fact.ts";
import { familiesOf, mistakesIn } from "../../src/learn/mistakes.ts";
import { editsOf } from "../support/learning.ts";

test("fixes that look different are one mistake if they change the same fact", () => {
  const mistakes = mistakesIn(
    editsOf([
      ["a.ts", "return queue.fetch()", "return await queue.fetch()"],
      ["b.ts", "const rows = this.db.fetch(a, b)", "const rows = await this.db.fetch(a, b)"],
    ]),
  );
  expect(mistakes.filter(({ edits }) => edits.length > 1)).toMatchObject([
    { anchors: [{ name: ".fetch" }], demand: { form: "omission", fact: fact("used", "awaited") } },
  ]);
});

test("a call that follows its changed declaration was no mistake", () => {
  const edits = editsOf([["a.py", "load(a)", "load(a, b)"]]);
  expect(mistakesIn(edits)).not.toEqual([]);
  edits[0].change.declared.push("load");
  expect(mistakesIn(edits)).toEqual([]);
});

const swaps = (...pairs) => pairs.map((pair) => ["a.py", ...pair.map((name) => `return ${name}(text)`)]);

test.each([
  [
    "members that move to their namesakes",
    swaps(["old.load", "fresh.load"], ["old.dump", "fresh.dump"]),
    [["old.load", "old.dump"]],
  ],
  [
    "three of them, which stand for their owner too",
    swaps(["old.load", "fresh.load"], ["old.dump", "fresh.dump"], ["old.scan", "fresh.scan"]),
    [["old.load", "old.dump", "old.scan"], ["old.*"]],
  ],
  [
    "members with one replacement",
    swaps(["old.is_a", "fresh.test"], ["old.is_b", "fresh.test"]),
    [["old.is_a", "old.is_b"]],
  ],
  ["members of two owners", swaps(["old.load", "fresh.load"], ["other.dump", "fresh.dump"]), []],
  ["members that go separate ways", swaps(["old.load", "fresh.load"], ["old.dump", "other.dump"]), []],
])("the families of %s", (_, fixes, expected) => {
  const families = familiesOf(mistakesIn(editsOf(fixes, ["import old", "import fresh", "import other"])));
  expect(families.map(({ anchors }) => anchors.map(({ name }) => name))).toEqual(expected);
});
