import { expect, test } from "vitest";
import { mistakesIn } from "../../src/learn/mistakes.ts";
import { titleOf } from "../../src/learn/words.ts";
import { editsOf } from "../support/learning.ts";

const titlesOf = (fixes, imports) =>
  mistakesIn(editsOf(fixes, imports)).map((mistake) => titleOf({ ...mistake, conditions: [] }));

test.each([
  ["`.run()` must be given `timeout`", [["a.py", "job.run(a)", "job.run(a, timeout=3)"]], []],
  [
    "Use `client.Get()` instead of `http.Get()`",
    [["a.go", "use(http.Get(a))", "use(client.Get(a))"]],
    ['import "net/http"'],
  ],
  [
    "`.lock()` must be followed by `.unlock()`",
    [["a.ts", "door.lock();\nwork();", "door.lock();\nwork();\ndoor.unlock();"]],
    [],
  ],
])("a title reads %s", (title, fixes, imports) => {
  expect(titlesOf(fixes, imports)).toContain(title);
});
