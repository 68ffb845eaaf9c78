import { expect, test } from "vitest";
import { compileProblem, findAll, parse } from "../../src/engine/engine.ts";
import { dialectNamed, dialects } from "../../src/lang/languages.ts";

test.each(dialects)("the grammar of $name loads", (dialect) => {
  const nodes = findAll(parse(dialect, "a = b + c"), { rule: { pattern: "$NODE", regex: "^b$" } });
  expect(nodes.map((node) => node.kind()).join()).toMatch(/identifier|name/);
});

test("a util that reaches itself is refused before the engine sees it", () => {
  const utils = { a: { kind: "identifier", inside: { matches: "b" } }, b: { has: { matches: "a" } } };
  expect(compileProblem(dialectNamed("go"), { rule: { matches: "a" }, utils })).toMatch("a → b → a");
});

test("an unknown kind is named", () => {
  expect(compileProblem(dialectNamed("go"), { rule: { kind: "no_such_kind" } })).toMatch("no_such_kind");
});
