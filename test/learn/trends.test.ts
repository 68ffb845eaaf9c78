import { expect, test } from "vitest";
import { packed } from "../../src/history/touches.ts";
import { recurringRuns, retreatsIn } from "../../src/learn/trends.ts";
import { commitOf } from "../support/commits.ts";

const history = [
  ["old", "fresh"],
  ["busy", "other"],
  ["old", "fresh"],
  ["other", "busy"],
  ["other", "busy"],
].map(([went, came], day) =>
  commitOf(day, "Change", { changes: [{ touches: packed([[went, came, "", 1, 1, 1, 1]]) }] }),
);

test("only a name that goes more often than it comes is in retreat", () => {
  const retreatOf = retreatsIn(history);
  expect([retreatOf("old", 0), retreatOf("busy", 0)]).toEqual([1, 0.5]);
});

test("a name's arrival before the first fix does not count", () => {
  expect(retreatsIn(history)("other", history[2].time)).toBe(1);
});

test.each([
  ["parse", 2],
  ["row", 0],
])("two large commits in which %s gives way are read in %d files", (went, count) => {
  const touches = packed([[went, "scan", "", 1, 1, 1, 1]]);
  const commits = [0, 1].map((month) =>
    commitOf(month, "Add", { size: 900, changes: [{ path: "a.py", declared: [], touches }] }),
  );
  const known = { countOf: () => 3, isOwn: () => false, isVariable: (word) => word === "row" };
  expect(recurringRuns(commits, commits[1].time, known).size).toBe(count);
});
