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

test("members that only came to be tested first are no family", () => {
  const fixes = ["load", "dump"].map((name) => ["a.py", `old.${name}(a)`, `if a:\n    old.${name}(a)`]);
  const mistakes = mistakesIn(editsOf(fixes, ["import old"]));
  expect(mistakes.filter(({ demand }) => demand.fact === fact("guarded", 1))).toHaveLength(2);
  expect(familiesOf(mistakes)).toEqual([]);
});

test("one remedy under two owners is one mistake", () => {
  const fixes = ["clean", "util.clean"].map((name) => ["a.py", "send(read())", `send(${name}(read()))`]);
  const own = mistakesIn(editsOf(fixes, ["import util"])).filter(({ anchors }) => anchors[0].name === "read");
  expect(own.map(({ edits }) => edits.length)).toContain(2);
});

test.each([
  ["size(a) && ready", false],
  ["size(a) !== undefined", true],
])("whether `if (%s)` shows that the bare test was the mistake: %s", (written, isFault) => {
  const mistakes = mistakesIn(editsOf([["a.ts", "if (size(a)) go()", `if (${written}) go()`]]));
  expect(mistakes.some(({ demand }) => demand.fact === fact("used", "tested"))).toBe(isFault);
});

test("a flag that fixes add is one mistake, wherever it stands among the arguments", () => {
  const mistakes = mistakesIn(
    editsOf(
      [
        ["a.py", "re.compile(a)", "re.compile(a, re.ASCII)"],
        ["b.py", "re.compile(b, re.I)", "re.compile(b, re.I | re.ASCII)"],
      ],
      ["import re"],
    ),
  );
  const [clearest] = mistakes
    .filter(({ anchors }) => anchors[0].name === "re.compile")
    .sort((a, b) => b.edits[0].clarity - a.edits[0].clarity);
  expect(clearest).toMatchObject({ demand: { fact: fact("mentions", "ASCII") }, edits: [{}, {}] });
});

test.each([
  ["use std::io;", "std::io::copy(a, b);", "io::copy(a, b);", 0],
  ["use std::io;", "Kind::parse(a, b);", "Self::parse(a, b);", 0],
  ["use fs_err as fs;", "std::fs::copy(a, b);", "fs::copy(a, b);", 1],
])("with `%s`, `%s` to `%s` makes %i bans", (line, before, after, count) => {
  const mistakes = mistakesIn(editsOf([["a.rs", before, after]], [line]));
  expect(mistakes.filter(({ demand }) => demand.replacement)).toHaveLength(count);
});

const bansOf = (fix, imports = []) =>
  mistakesIn(editsOf([fix], imports)).flatMap(({ anchors, demand }) =>
    demand.form === "ban" ? `${anchors[0].name} > ${demand.replacement?.name ?? "nothing"}` : [],
  );

test.each([
  ["asyncio.wait_for(task)", "wait_for(task)", []],
  ["asyncio.wait_for(task)", "within(task)", ["asyncio.wait_for > within"]],
])("`%s`, written as `%s`, gives the bans %j", (old, fresh, bans) => {
  const imports = ["import asyncio", "from asyncio import wait_for"];
  expect(bansOf(["a.py", `return ${old}`, `return ${fresh}`], imports)).toEqual(bans);
});

test("a sign that took the place of a call is no advice", () => {
  expect(bansOf(["a.py", "return lookup(table, key)", "return table[key]"])).toEqual(["lookup > nothing"]);
});

test("a member of a type parameter is no mistake", () => {
  expect(bansOf(["a.rs", "return S::make(a);", "return T::make(a);"])).toEqual([]);
});

test.each([
  ["return size + limit", "return size >= limit", []],
  ["return !size", "return size === null", ["! > ==="]],
  ["return size > limit", "return size >= limit", ["> > >="]],
])("`%s`, written as `%s`, swaps the operators %j", (old, fresh, bans) => {
  expect(bansOf(["a.ts", old, fresh])).toEqual(bans);
});
