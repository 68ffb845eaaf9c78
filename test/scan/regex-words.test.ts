import fc from "fast-check";
import { expect, test } from "vitest";
import { compileProblem, findAll, parse } from "../../src/engine/engine.ts";
import { regexTest } from "../../src/evidence/regexes.ts";
import { dialectNamed } from "../../src/lang/languages.ts";
import { mayMatch } from "../../src/scan/literals.ts";

const dialect = dialectNamed("ts");
const ruleFor = (regex) => ({ rule: { kind: "string_fragment", regex } });

test.each([
  [`^['"]slash['"]$`, "'slash'", "'path'"],
  [String.raw`/utils(/index)?(\.[cm]?js)?['"]$`, "'./utils'", "'./index.js'"],
  [String.raw`^(?:node:)?(fs|path)\b`, "path", "node:url"],
  [String.raw`^require\(|^import\(`, "import(", "export("],
  ["colou?r", "color", "cold"],
])("%s needs words that %s has and %s lacks", (regex, has, lacks) => {
  expect([has, lacks].map(mayMatch(dialect, ruleFor(regex)))).toEqual([true, false]);
});

test("a regex needs no signs", () => {
  expect(mayMatch(dialect, ruleFor(String.raw`^mu\.Lock\(\)$`))("mu Lock")).toBe(true);
});

test.each([
  [String.raw`^\{\s*return nil\s*\}$`, "if a {\n\treturn nil\n}", "if a {\n\treturn nil, err\n}"],
  [String.raw`^(\w+Err|e) != nil$`, "if readErr != nil {", "if err != nil { e = readErr }"],
  [String.raw`^a\w$`, "aé", "a b"],
])("%s fits the code %j and not %j", (regex, fits, other) => {
  expect([fits, other].map(regexTest(ruleFor(regex)))).toEqual([true, false]);
});

test.each([
  ["words", (matcher) => mayMatch(dialect, matcher)],
  ["code", regexTest],
])("what a regex needs of %s never hides a match of the engine", (_, testOf) => {
  const parts = String.raw`a b ab é . \. \w \b \< \x61 \u{62} \pL [ab] [^a] []a] [a[b]] [[:alpha:]] [\]a] ^ $ | ? * + {0} {1,2} +? ( ( ) ) (?: (?i) (?x) (?P<n> A \A \z \B [a&&b] [a-] ?? {1,} { }`;
  const regexes = fc.array(fc.constantFrom(...parts.split(" ")), { minLength: 1, maxLength: 6 });
  const texts = ["a", "b", "ab", "ba", "aab", "A", "AB", "é", "a.b", "]", "c"].map((text) => `"${text}"`);
  const roots = texts.map((text) => parse(dialect, text));
  let spared = 0;
  fc.assert(
    fc.property(regexes, (pieces) => {
      const matcher = ruleFor(pieces.join(""));
      fc.pre(!compileProblem(dialect, matcher));
      const isPossible = testOf(matcher);
      for (const root of roots.filter((_, index) => !isPossible(texts[index]))) {
        expect(findAll(root, matcher)).toEqual([]);
        spared++;
      }
    }),
    { seed: 7, numRuns: 1000 },
  );
  expect(spared).toBeGreaterThan(500);
});
