import { expect, test } from "vitest";
import { editsIn } from "../../src/history/edits.ts";
import { runsBetween } from "../../src/history/runs.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";
import { subjectWords, themesOf } from "../../src/learn/themes.ts";
import { commitOf } from "../support/commits.ts";
import { fileOf } from "../support/learning.ts";

const [before, after] = ["load(path)", "load(normalizePath(path))"].map((call) =>
  fileOf("a.ts", `return ${call}`),
);
const runs = runsBetween(before, after);
const change = {
  path: "a.ts",
  ...editsIn(syntaxOfPath("a.ts"), { path: "a.ts", before, after, runs }, runs, true),
};
const adding = (subjects, more = {}) =>
  subjects.map((subject, index) => commitOf(index, subject, { changes: [change], ...more }));
const FIXES = ["fix(css): imports on Windows", "Fix the watcher on Windows", "fix: Windows drive letters"];

test("a remedy that bug fixes keep adding is a theme, with the word that they share", () => {
  const [theme, ...others] = themesOf(adding(FIXES), () => 5);
  expect([theme.remedy, theme.words, others]).toEqual(["normalizePath", ["windows"], []]);
  expect(theme.commits.map(({ subject }) => subject)).toEqual(FIXES.toReversed());
});

test.each([
  ["two fixes", adding(FIXES.slice(1))],
  ["fixes of one month", adding(FIXES, { time: 0 })],
  ["large commits", adding(FIXES, { size: 500 })],
  ["features", adding(["feat: Windows icons", "feat: Windows menus", "feat: Windows setup"])],
  ["fixes that share no word", adding(["Fix imports", "Fix the watcher", "Fix drive letters"])],
])("%s make no theme", (_, history) => {
  expect(themesOf(history, () => 5)).toEqual([]);
});

test("a remedy that nothing calls any more is no theme", () => {
  expect(themesOf(adding(FIXES), () => 0)).toEqual([]);
});

test.each([
  ["String", 30, 1],
  ["String", 31, 0],
  ["normalizePath", 1000, 1],
])("three fixes that add %s, which has %i calls today, make %i themes", (remedy, calls, count) => {
  const history = adding(FIXES, { changes: [{ ...change, remedies: [remedy] }] });
  expect(themesOf(history, () => calls)).toHaveLength(count);
});

test("a subject's words leave out its prefix, its filler and its plurals", () => {
  expect(subjectWords("fix(build)!: the paths and class on Windows")).toEqual(["path", "class", "windows"]);
});
