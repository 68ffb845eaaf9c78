import { expect, test } from "vitest";
import { sentencesIn } from "../../src/evidence/sentences.ts";

test.each([
  ["~~The bar is off.~~ It loses a row.", ["It loses a row."]],
  ["It is ~twice as slow as HEAD~1 was.", ["It is ~twice as slow as HEAD~1 was."]],
  ["It takes ~2 seconds. Then ~3 more.", ["It takes ~2 seconds.", "Then ~3 more."]],
  ["End the process\nOtherwise it hangs.", ["End the process", "Otherwise it hangs."]],
])("the sentences of %j", (text, sentences) => {
  expect(sentencesIn(text)).toEqual(sentences);
});
