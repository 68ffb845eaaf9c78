import { expect, test } from "vitest";
import { runFixtures } from "../../src/scan/fixtures.ts";
import { ruleOf } from "../support/rules.ts";

const rule = ruleOf({ message: "Do not pass $A.", fix: "fresh($A)" });
const reasons = (lists, own = rule) =>
  runFixtures(own, [{ id: "no-old", valid: [], invalid: [], ...lists }]).map(({ reason }) => reason);

test.each([
  [{ valid: ["fresh(1)"], invalid: ["old(1)"] }, []],
  [{ valid: ["f()\nold(1)"] }, ["the rule fires on line 2"]],
  [{ invalid: ["fresh(1)"] }, ["the rule does not fire"]],
  [{ invalid: ['f()\nold(old(1)) // want "pass 1" `pass old\\(`'] }, []],
  [{ invalid: ['old(1) /* want "pass \\d" */\n"// want `a string`"'] }, []],
  [{ invalid: ['old(1) // want "pass 2"'] }, ['line 1 wants "pass 2", but the message is "Do not pass 1."']],
  [
    { invalid: ['f() // want "pass"\nold(1)'] },
    ['line 1 wants "pass", but the rule does not fire there', "the rule fires on line 2, which has no want"],
  ],
  [{ fixes: [{ before: "old(1); old(2)", after: "fresh(1); fresh(2)\n" }] }, []],
  [{ fixes: [{ before: "old(1)", after: "fresh(2)" }] }, ["the fix writes other code"]],
  [{ fixes: [{ before: "f(1)", after: "f(1)" }] }, ["the rule does not fire"]],
])("%j", (lists, expected) => {
  expect(reasons(lists)).toEqual(expected);
});

test("a want that is no regular expression, and a fix that the rule lacks, are failures", () => {
  expect(reasons({ invalid: ['old(1) // want "("'] })[0]).toMatch("cannot be read");
  expect(reasons({ fixes: [{ before: "old(1)", after: "" }] }, ruleOf())).toEqual(["the rule has no fix"]);
});
