import { expect, test } from "vitest";
import { focusOf } from "../../src/evidence/focus.ts";
import { Searcher } from "../../src/evidence/searcher.ts";
import { languages } from "../../src/lang/languages.ts";
import { parseRule } from "../../src/rule/read.ts";
import { entriesOf } from "../../src/sources/catalogue/entries.ts";

const entries = languages.flatMap((language) => entriesOf(language));

test("no mistake of the catalogue is passed over without a parse, and some of the correct code is", () => {
  let spared = 0;
  for (const entry of entries) {
    const { mayHold, fitsAll } = focusOf(entry);
    const fits = (code: string): boolean => mayHold(code) && fitsAll(code);
    const missed = entry.fixtures.flatMap(({ invalid }) => invalid.filter((code) => !fits(code)));
    expect(missed, entry.rule.id).toEqual([]);
    spared += entry.fixtures.flatMap(({ valid }) => valid.filter((code) => !fits(code))).length;
  }
  expect(spared).toBeGreaterThan(entries.length);
});

test("every mistake of the catalogue is found in what is left of its file", async () => {
  for (const entry of entries) {
    const searcher = new Searcher(entry.rule, focusOf(entry));
    const path = `a.${entry.rule.documents[0].dialect.extensions[0]}`;
    for (const code of entry.fixtures[0].invalid) {
      const { text, mayMatch } = searcher.narrowed(path, code);
      expect.soft(mayMatch, code).toBe(true);
      if (text !== code)
        expect
          .soft((await searcher.matchesIn(path, text)).length, code)
          .toBe((await searcher.matchesIn(path, code)).length);
    }
  }
});

test("a learned rule on a bare return has only the changed functions parsed that have what must stand before it", () => {
  const rule = parseRule(
    "{ id: a, language: go, message: b, rule: { kind: return_statement, follows: { regex: Lock } } }",
    "a.yml",
  );
  const searcher = new Searcher(rule, focusOf({ source: "history", rule }));
  const [a, b, c] = ["Lock", "other", "Lock"].map(
    (call, n) => `func f${n}() {\n\t${call}()\n\treturn\n}\n\n`,
  );
  const around = (line) => searcher.narrowed("a.go", a + b + c, [[line, 1, line, 1]]);
  expect(around(3)).toMatchObject({ text: a + "\n".repeat(10), mayMatch: true });
  expect(around(8).mayMatch).toBe(false);
});
