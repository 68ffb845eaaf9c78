import { expect } from "vitest";
import { languages } from "../../src/lang/languages.ts";
import { firesOn } from "../../src/scan/fires.ts";
import { candidateFromExamples } from "../../src/shape/example.ts";

/** The rule made from one edit fires on all of `fires`, and on none of `silent`. */
export async function expectRuleOfEdit({ language, before, after, fires, silent }) {
  const { rule } = await candidateFromExamples(
    languages.find(({ id }) => id === language),
    [{ before, after }],
  );
  expect(fires.filter((code) => !firesOn(rule, { [language]: [code] }))).toEqual([]);
  expect(silent.filter((code) => firesOn(rule, { [language]: [code] }))).toEqual([]);
}
