import { expect, test } from "vitest";
import { passageOf, rewriteOf, suggestionIn } from "../../../src/sources/review/passage.ts";

const context = ["func load(name string) {", "\tlock(name)"];
const passage = { context, lines: ["\tdata := ioutil.ReadFile(name)"] };

test.each([
  ["is rewritten", ["\tdata := os.ReadFile(name)", "}"], ["\tdata := os.ReadFile(name)"]],
  [
    "is wrapped",
    ["\tdata := must(", "ioutil.ReadFile(name))", "}"],
    ["\tdata := must(", "ioutil.ReadFile(name))"],
  ],
  ["stays", [...passage.lines, "}"], undefined],
  ["is only laid out anew", ["\tdata := ioutil.ReadFile(", "name)", "}"], undefined],
  ["gets a similar line above it", ["\tmeta := ioutil.ReadFile(other)", ...passage.lines], undefined],
  [
    "gets many similar lines above it",
    [...Array(20).fill("\tmeta := ioutil.ReadFile(other)"), ...passage.lines],
    undefined,
  ],
  ["is deleted", ["\treturn nil", "}"], undefined],
])("a commented line that %s", (_, below, expected) => {
  expect(rewriteOf(["package main", "", ...context, ...below], passage)).toEqual(expected);
});

test("the lines above tell one place from its twin, and a place that they cannot tell is left alone", () => {
  const changed = ["\tdata := os.ReadFile(name)"];
  const twin = ["func save(name string) {", "\tlock(name)", ...passage.lines];
  expect(rewriteOf([...twin, ...context, ...changed], passage)).toEqual(changed);
  expect(rewriteOf([...context, ...changed, ...context, ...changed], passage)).toBeUndefined();
  expect(rewriteOf(["}", ...changed], { ...passage, context: ["}"] })).toBeUndefined();
});

test("a passage is made of the new side of the diff", () => {
  const hunk = ["@@ -1,3 +1,3 @@", " a", "-b", "+c", "+d", "\\ No newline at end of file"];
  expect(passageOf({ hunk, lines: 2 })).toEqual({ context: ["a"], lines: ["c", "d"] });
  expect(passageOf({ hunk, lines: 4 })).toBeUndefined();
  expect(passageOf({ hunk: hunk.slice(0, 3), lines: 1 })).toBeUndefined();
});

test.each([
  ["```suggestion\na\n b\n```", ["a", " b"]],
  ["````suggestion\n```\n````\nThanks", ["```"]],
  ["```suggestion\n```", []],
  ["```suggestion\na\n```\nor\n```suggestion\nb\n```", undefined],
  ["> ```suggestion\n> a\n> ```", undefined],
  ["```suggestion\nnever closed", undefined],
])("the suggestion in %j", (body, expected) => {
  expect(suggestionIn(body)).toEqual(expected);
});
