import { expect, test } from "vitest";
import { focusOf } from "../../src/evidence/focus.ts";
import { languages } from "../../src/lang/languages.ts";
import { entriesOf } from "../../src/sources/catalogue/entries.ts";

const entries = languages.flatMap((language) => entriesOf(language));

test("no mistake of the catalogue is passed over without a parse, and some of the correct code is", () => {
  let spared = 0;
  for (const entry of entries) {
    const { fitsMatch, fitsAll } = focusOf(entry);
    const fits = (code: string): boolean => fitsMatch(code) && fitsAll(code);
    const missed = entry.fixtures.flatMap(({ invalid }) => invalid.filter((code) => !fits(code)));
    expect(missed, entry.rule.id).toEqual([]);
    spared += entry.fixtures.flatMap(({ valid }) => valid.filter((code) => !fits(code))).length;
  }
  expect(spared).toBeGreaterThan(entries.length);
});
