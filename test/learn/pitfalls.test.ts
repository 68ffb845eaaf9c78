import { expect, test } from "vitest";
import { fact } from "../../src/facts/fact.ts";
import { languages } from "../../src/lang/languages.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";
import { mistakesIn } from "../../src/learn/mistakes.ts";
import { mayMarkPitfall, pitfallOf, pitfallsOf } from "../../src/learn/pitfalls.ts";
import { editsOf } from "../support/learning.ts";

function harmOf(path, before, after, imports = []) {
  const { language } = syntaxOfPath(path);
  const wraps = ({ name }) => name === "parseSafely";
  const mistakes = mistakesIn(editsOf([[path, before, after]], imports));
  return mistakes.map((mistake) => pitfallOf(language, mistake, wraps)?.harm).find(Boolean);
}

test.each([
  ["a.py", "x = time.time()", "x = time.monotonic()", ["import time"], "system clock"],
  ["a.py", "x = time()", "x = monotonic()", ["from time import time, monotonic"], "system clock"],
  ["a.py", "x = open(path)", 'x = open(path, encoding="utf-8")', [], "locale's encoding"],
  [
    "a.go",
    "x := path.Join(a, b)",
    "x := filepath.Join(a, b)",
    ['import "path"', 'import "path/filepath"'],
    "Windows",
  ],
  [
    "a.go",
    "f, _ := os.Open(p)\nread(f)",
    "f, _ := os.Open(p)\ndefer f.Close()\nread(f)",
    ['import "os"'],
    "not closed",
  ],
  ["a.ts", "x = decodeURIComponent(a);", "try {\n  x = decodeURIComponent(a);\n} catch {}", [], "URIError"],
  ["a.ts", "x = JSON.parse(a);", "x = parseSafely(a);", [], "malformed"],
  [
    "a.ts",
    "mkdirSync(a);",
    "mkdirSync(a, { recursive: true });",
    ['import { mkdirSync } from "node:fs";'],
    "parent is missing",
  ],
  ["a.ts", "x += decoder.decode(a);", "x += decoder.decode(a, { stream: true });", [], "split between"],
  ["A.java", "x = a.toLowerCase();", "x = a.toLowerCase(Locale.ROOT);", [], "Turkish"],
  ["a.rs", "let x = String::from_utf8(a).unwrap();", "let x = String::from_utf8(a)?;", [], "invalid UTF-8"],
])("in %s, `%s` to `%s` is a known cure", (path, before, after, imports, words) => {
  expect(harmOf(path, before, after, imports)).toContain(words);
});

test.each([
  ["the other way", "a.py", "x = time.monotonic()", "x = time.time()", ["import time"]],
  ["another argument", "a.py", "x = open(path)", "x = open(path, buffering=1)", []],
  ["a method with the function's name", "a.py", "x = a.open(path)", 'x = a.open(path, encoding="utf-8")', []],
  [
    "a namesake from another module",
    "a.py",
    "x = time()",
    "x = monotonic()",
    ["from fake import time, monotonic"],
  ],
  [
    "the method of another receiver",
    "a.ts",
    "x = jwt.decode(a);",
    "x = jwt.decode(a, { stream: true });",
    [],
  ],
  ["a function that is no wrapper", "a.ts", "x = JSON.parse(a);", "x = parseYaml(a);", []],
  ["a language without a table", "a.rb", "x = JSON.parse(a)", "x = parseSafely(a)", []],
])("%s is no cure", (_, path, before, after, imports) => {
  expect(mistakesIn(editsOf([[path, before, after]], imports))).not.toEqual([]);
  expect(harmOf(path, before, after, imports)).toBeUndefined();
});

test.each([
  [fact("literal", 1, '"%s:%d"'), true],
  [fact("count", 1), true],
  [fact("literal", 2, '"winget"'), false],
  [fact("through", 1, ".Field"), false],
])("whether the condition %j may mark a pitfall: %s", (condition, expected) => {
  expect(mayMarkPitfall(condition)).toBe(expected);
});

test("every pitfall has a cure, and one sentence that a rule's message can hold", () => {
  const all = languages.flatMap((language) => pitfallsOf(language));
  expect(all.length).toBeGreaterThan(100);
  const isSound = ({ at, harm, ...cures }) =>
    Object.values(cures).flat().length > 0 && harm.endsWith(".") && !/\$[A-Z_$]/.test(harm);
  expect(all.filter((pitfall) => !isSound(pitfall))).toEqual([]);
});
