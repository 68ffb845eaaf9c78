import { expect, test } from "vitest";
import { parseRule } from "../../src/rule/read.ts";
import { survivingMutants, tallyMutants } from "../../src/scan/mutants.ts";
import { ruleOf, ruleText } from "../support/rules.ts";

const descriptions = (mutants) => mutants.map(({ description }) => description);
const mutants = (keys) => descriptions(survivingMutants(ruleOf(keys), []));
const survivors = (keys, valid, invalid) =>
  descriptions(survivingMutants(ruleOf(keys), [{ id: "no-old", valid, invalid }]));

test("each clause, member, branch, name and constraint gives a mutant, and a util is one unit", () => {
  expect(
    mutants({
      rule: {
        any: [{ pattern: "old($A)" }, { pattern: "$B.older($$$)" }],
        all: [{ kind: "call_expression" }, { matches: "in-function" }],
        not: { inside: { kind: "pair", has: { field: "key", regex: "^legacy$" } } },
      },
      constraints: { A: { regex: "^x" } },
      utils: { "in-function": { inside: { kind: "function_declaration", regex: "f", stopBy: "end" } } },
    }),
  ).toEqual([
    "drop rule.not (inside: kind: pair, has: regex: ^legacy$, field: key)",
    "drop rule.all[2] (matches: in-function)",
    "let any name stand for old in rule.any[1].pattern",
    "let old($A) take any number of arguments in rule.any[1].pattern",
    "drop rule.any[2] (pattern: $B.older($$$))",
    "let any name stand for older in rule.any[2].pattern",
    "drop rule.not.inside.has (regex: ^legacy$, field: key)",
    "let rule.not.inside.has.regex (^legacy$) match anything",
    "drop constraints.A (regex: ^x)",
  ]);
});

test("what could change nothing, or would not compile, is no mutant", () => {
  expect(mutants({ rule: { pattern: "$A.old($$$)", regex: "old" } })).toEqual([
    "let any name stand for old in rule.pattern",
  ]);
  const capture = { kind: "new_expression", has: { field: "constructor", pattern: "$C" } };
  expect(mutants({ rule: capture, fix: "$C()" })).toEqual([]);
  expect(mutants({ rule: capture, message: "Do not make a $C." })).toEqual([]);
});

test.each([
  ["go", { context: "func _() { _ = a.old($A) }", selector: "call_expression" }, "func f() { _ = CALL }"],
  ["python", "a.old($A)", "CALL"],
  ["rust", "a.old($A)", "fn f() { CALL; }"],
  ["java", "a.old($A)", "class C { void f() { CALL; } }"],
  ["typescript", "a.old($A)", "CALL"],
])("in %s, each near miss kills its own mutant and no other", (language, pattern, frame) => {
  const left = (...calls) =>
    survivors(
      { language, rule: { pattern } },
      calls.map((call) => frame.replace("CALL", call)),
      [frame.replace("CALL", "a.old(1)")],
    );
  const [receiver, name, count] = left();
  expect(left()).toHaveLength(3);
  expect(left("b.old(1)")).toEqual([name, count]);
  expect(left("a.fresh(1)")).toEqual([receiver, count]);
  expect(left("a.old(1, 2)")).toEqual([receiver, name]);
  expect(left("a.old()")).toEqual([receiver, name]);
});

test("a fixture that the rule fails kills nothing", () => {
  expect(survivors({}, ["old(1)"], ["old(1)"])).toHaveLength(2);
});

test("a mutant that the dialects share counts once, and dies in any of them", () => {
  const rule = parseRule(`${ruleText()}---\n${ruleText({ id: "no-old-js", language: "js" })}`, "no-old.yml");
  const { killed, survivors } = tallyMutants(rule, [
    { id: "no-old", valid: [], invalid: ["old(1)"] },
    { id: "no-old-js", valid: ["fresh(1)"], invalid: ["old(1)"] },
  ]);
  expect(killed).toBe(1);
  expect(descriptions(survivors)).toEqual(["let old($A) take any number of arguments in rule.pattern"]);
});
