import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withAllowed } from "../../src/bot/commands/narrow.ts";
import { exceptionsFor } from "../../src/learn/allow.ts";
import { parseFixtures, parseRule } from "../../src/rule/read.ts";
import { formatFixtures } from "../../src/rule/write.ts";
import { runFixtures } from "../../src/scan/fixtures.ts";
import { astGrep, SGCONFIG } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText } from "../support/rules.ts";

const call = (language) => ruleText({ language, rule: { pattern: "old($$$A)" } });
const RULES = {
  ts: [call("typescript"), "function f() { old(x); }"],
  method: [ruleText({ rule: { pattern: "$R.close()" } }), "bundle.close();"],
  statement: [ruleText({ rule: { kind: "expression_statement", has: { pattern: "old($$$A)" } } }), "old(x);"],
  operator: [ruleText({ rule: { pattern: "$A == $B" } }), "a == b;"],
  python: [call("python"), "old(x, y)"],
  rust: [call("rust"), "fn f() { old(x); }"],
  java: [call("java"), "class A { void f() { old(x); } }"],
  go: [
    ruleText({
      language: "go",
      rule: {
        pattern: { context: "func _() { _ = time.Parse($$$A) }", selector: "call_expression" },
        inside: { kind: "source_file", stopBy: "end", has: { kind: "import_declaration", regex: "time" } },
      },
    }),
    'package p\n\nimport "time"\n\nfunc f() { time.Parse(x) }\n',
  ],
};

function allow(name, code) {
  const [rule, invalid] = RULES[name];
  const tests = formatFixtures([{ id: "no-old", valid: [], invalid: [invalid] }]);
  const parsed = parseRule(rule, "no-old.yml");
  const found = exceptionsFor(parsed, parseFixtures(tests, "t.yml"), code);
  if (found.reason) return found;
  return { words: found[0].words, ...withAllowed({ rule, tests }, parsed, found[0]) };
}

const CASES = [
  ["ts", "old(a, b);", "with 2 arguments", "old(c, d);", "old(a, b, c);"],
  ["ts", "old();", "with no arguments", "g(old());", "old(a);"],
  ["ts", "old(a, /* why */ b);", "with 2 arguments", "old(c, d);", "old(a /* why */);"],
  ["ts", "old(...all);", "spreads", "old(a, ...b);", "old(a, b);"],
  ["ts", 'old("1h");', "first argument is a string literal", "old('2h');", "old(a, '2h');"],
  ["ts", "old(env.TIMEOUT);", "first argument is `TIMEOUT`", "g(old(env.TIMEOUT));", "old(envxTIMEOUT);"],
  ["ts", "try { old(a); } catch {}", "inside `try`", "try { g(old(b)); } finally {}", "old(a);"],
  ["ts", "await old(a);", "is awaited", "await old(b);", "await g(old(a));"],
  [
    "ts",
    "function wrap(a) { old(a); }",
    "function `wrap`",
    "function wrap() { g(old(b)); }",
    "function wrapper() { old(a); }",
  ],
  [
    "ts",
    "const wrap = (a) => old(a);",
    "function `wrap`",
    "const wrap = () => { old(b); };",
    "const g = () => old(a);",
  ],
  ["ts", "retry(() => old(a));", "passed to `retry()`", "retry(old(b));", "g(() => old(a));"],
  ["method", "socket.close();", "receiver is `socket`", "g(socket.close());", "sockets.close();"],
  ["statement", "old(a, b);", "with 2 arguments", "old(c, d);", "old(a);"],
  ["operator", "a == null;", "second operand is null", "b == null;", "a == 0;"],
  ["python", "old(a, strict=True)", "given `strict`", "old(strict=False)", "old(a, other=True)"],
  ["rust", "fn f() { unsafe { old(a); } }", "unsafe", "fn g() { unsafe { old(b) } }", "fn f() { old(a); }"],
  [
    "java",
    "class A { void wrap() { old(a); } }",
    "function `wrap`",
    "class B { int wrap() { old(b); } }",
    "class A { void g() { old(a); } }",
  ],
  [
    "go",
    "defer time.Parse(a)\n",
    "defer",
    'import "time"\nfunc g() { defer time.Parse(b) }',
    'import "time"\nfunc g() { time.Parse(b) }',
  ],
  [
    "go",
    "d, err := time.Parse(a, b)\n",
    "2 arguments",
    'import "time"\nvar d = time.Parse(c, e)',
    'import "time"\nvar d = time.Parse(c)',
  ],
];

test.each(CASES)("%s: %j is allowed %s", (name, code, words, alike, unlike) => {
  const result = allow(name, code);
  expect(result.words ?? result.reason).toContain(words);
  const [fixtures] = parseFixtures(result.tests, "t.yml");
  expect(fixtures.valid).toEqual([expect.stringContaining(code)]);
  const more = { id: "no-old", valid: [alike], invalid: [unlike] };
  expect(runFixtures(parseRule(result.rule, "no-old.yml"), [fixtures, more])).toEqual([]);
});

test("stock ast-grep accepts each narrowed rule and its fixtures", async () => {
  const repository = makeRepository();
  writeFileSync(`${repository.root}/sgconfig.yml`, SGCONFIG);
  for (const [index, [name, code]] of CASES.entries()) {
    const { rule, tests } = allow(name, code);
    repository.write({
      [`.linter-miner/rules/r${index}.yml`]: rule.replace("no-old", `r${index}`),
      [`.linter-miner/tests/r${index}-test.yml`]: tests.replace("no-old", `r${index}`),
    });
  }
  const { stdout } = await astGrep(repository.root, "test", "--skip-snapshot-tests");
  expect(stdout).toContain(`${CASES.length} passed; 0 failed`);
});

test.each([
  ["old(y);", "Nothing tells"],
  ["function f() { for (const y of z) old(y); }", "Nothing tells"],
  ["fresh(y);", "does not fire"],
  ["old(a, b); }}}", "does not parse"],
  ["old(a, b); old(c);", "one false report at a time"],
])("%j is declined", (code, reason) => {
  expect(allow("ts", code).reason).toContain(reason);
});
