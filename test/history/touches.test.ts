import { expect, test } from "vitest";
import { packed, touchesIn, unpacked } from "../../src/history/touches.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";

const touches = (before, after, path = "a.ts") =>
  touchesIn(
    syntaxOfPath(path),
    [10, 0, 20, 0],
    ...[before, after].map((code) => code.split("\n").map((line) => `  ${line}`)),
  );

test.each([
  ["a call for another", "return parse(text)", "return parseSafely(text)", ["parse", "parseSafely", ""]],
  ["an owner", "if (os.isGone(error)) {", "if (errors.isGone(error)) {", ["os os.isGone", "errors", ""]],
  ["a keyword", "export enum Mode {", "export const Mode = {", ["enum", "const", ""]],
  ["a module", 'import { read } from "old/io"', 'import { read } from "new/io"', ["old", "new", ""]],
  ["an interpolated call", "go(`/{raw(a)}`)", "go(`/{safe(a)}`)", ["raw", "safe", ""]],
  ["an added argument", "decode(chunk)", "decode(chunk, { stream })", ["", "stream", "decode"]],
])("a touch tells %s", (_, before, after, words) => {
  expect(touches(before, after)).toEqual([[...words, 10, 1, 20, 1]]);
});

test.each([
  ["a renamed variable", "send(first, 1)", "send(second, 1)"],
  ["another message", 'fail("It Broke today")', 'fail("It Failed today")'],
  ["another URL", 'get("http://a.example/v1/list")', 'get("https://a.example/v2/list")'],
  ["another key", 'read(row["Count"], a)', 'read(row["Total"], a)'],
  ["a comment", "run(a) // See Parser", "run(a) // See Reader"],
  ["a new line that shares nothing", "const one = load(a, b)", "while (more.length) step()"],
])("%s is no touch", (_, before, after) => {
  expect(touches(before, after)).toEqual([]);
});

test("a line is followed past the lines that were put before it", () => {
  const [touch, ...others] = touches(
    "open(a, b)\nreturn parse(text, a)",
    "open(a, b)\nstep()\nmore()\nreturn scan(text, a)",
  );
  expect([touch, others]).toEqual([["parse", "scan", "", 11, 1, 23, 1], []]);
  expect(unpacked(packed([touch, touch]))).toEqual([touch, touch]);
});
