import { expect, test } from "vitest";
import { isSideCode } from "../../src/lang/roles.ts";

test.each([
  ["benches/parse.rs", true],
  ["packages/core/scripts/release.ts", true],
  ["examples/chat/src/main.rs", true],
  ["_examples/basic/main.go", true],
  ["retrofit-samples/src/main/java/a/Call.java", true],
  ["core/src/jmh/java/a/Queue.java", true],
  ["docs/conf.py", true],
  ["src/main/java/com/example/App.java", false],
  ["lib/scripts/run.js", false],
  ["packages/typescript/index.ts", false],
  ["server/resample/filter.go", false],
  ["example.go", false],
])("%s is side code: %s", (path, expected) => {
  expect(isSideCode(path)).toBe(expected);
});
