import { expect, test } from "vitest";
import { adviceIn } from "../../../src/sources/docs/phrasings.ts";

test.each([
  "Use `fresh`, not `old`.",
  "Always use the `fresh` helper (from our own package) instead of calling `old` directly.",
  "Use `fresh` (not `old`) to read settings.",
  "Use `fresh` for all new durations rather than `old`.",
  "Use `fresh` from `lib/time` instead of `old`.",
  "Use `fresh`; never call `old`.",
  "PREFER `fresh` over `old`",
  "We prefer `fresh` to `old`, which ignores days.",
  "Instead of `old`, please use `fresh`.",
  "Don’t use `old` — use `fresh`.",
  "Never call `old` directly. Use `fresh` instead.",
  "Avoid `old` because it is slow; prefer `fresh`.",
  "No `old` calls: use `fresh`.",
  "Replace `old` with `fresh`.",
  "`old` is deprecated in favour of `fresh`.",
  "`old` must not be used, use `fresh` or `other`.",
  "`fresh` should be used instead of `old`.",
  "If `best` isn't possible, please use `fresh` instead of `old`.",
])("reads %s", (sentence) => {
  expect(adviceIn(sentence)).toEqual([{ bad: "old", good: "fresh" }]);
});

test.each([
  "Never use `old`.",
  "Do not call `old` directly, because it ignores days.",
  "Avoid `old` in production code.",
  "`old` is forbidden.",
])("reads a ban with no replacement in %s", (sentence) => {
  expect(adviceIn(sentence)).toEqual([{ bad: "old", good: "" }]);
});

test("pairs lists in order, and gives one replacement to a longer list", () => {
  expect(adviceIn("Use `A` and `B` instead of `a` and `b`.")).toEqual([
    { bad: "a", good: "A" },
    { bad: "b", good: "B" },
  ]);
  expect(adviceIn("Don't use `a`, `b` or `c`; use `A`.").map(({ bad, good }) => bad + good)).toEqual([
    "aA",
    "bA",
    "cA",
  ]);
});

test.each([
  "You can use `fresh` instead of `old`.",
  "Use `fresh` instead of `old` in tests.",
  "In unit tests, use `fresh`, not `old`.",
  "Use `fresh`, not `old`, unless the input is trusted.",
  "Spell names out, e.g., use `version` instead of `ver`.",
  "Don't use `fresh` instead of `old`.",
  "There is no need to use `fresh` instead of `old`.",
  "Do not replace `old` with `fresh`.",
  "Never call `old` while the lock is held.",
  "Never use `old` (exception: `main`).",
  "Don't forget to call `close`.",
  "Do not call `old` before you call `setup`.",
  "Don't use `old` if you use `pool`.",
  "Use `fresh` to iterate over `rows`.",
  "Use `fresh` if the value is not `nil`.",
  "The cause `fresh` gives, not `old`, is logged.",
  "Use spaces, not tabs.",
])("finds no rule in %s", (sentence) => {
  expect(adviceIn(sentence)).toEqual([]);
});
