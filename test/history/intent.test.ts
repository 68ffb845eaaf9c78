import { expect, test } from "vitest";
import { saysBug } from "../../src/history/intent.ts";

test.each([
  ["Keep the order of the rows", true],
  ["store: keep the order of the rows", true],
  ["parser: address the order of the rows", true],
  ["Add a till", false],
  ["store: implement a till", false],
  ["cli(pay), docs: Introduce a till", false],
])("whether `%s`, which closes a report, says that something broke: %s", (subject, isBug) => {
  expect(saysBug({ subject, body: "Closes #12" })).toBe(isBug);
});
