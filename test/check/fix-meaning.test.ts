import { expect, test } from "vitest";
import { fixText } from "../../src/check/fix-text.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { fixFile } from "../support/check.ts";
import { ruleOf } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";

const ENDINGS = { python: "py", typescript: "ts", rust: "rs", java: "java", go: "go", hcl: "tf" };
const FRAMES = {
  go: (code) => `package a\n\nfunc f() {\n${code}\n}\n`,
  rust: (code) => `fn f() {\n${code}\n}\n`,
  java: (code) => `class A { void f() {\n${code}\n} }\n`,
};
const PATTERNS = {
  go: (code) => ({ context: `func _() { _ = ${code} }`, selector: "call_expression" }),
  hcl: (code) => ({ context: `a = ${code}`, selector: "function_call" }),
};

const framed = (language, code) => FRAMES[language]?.(code) ?? `${code}\n`;

function fix(language, rule, code, keys = {}) {
  const [pattern, template] = rule.split(/ → ?/);
  return fixFile(
    { [`a.${ENDINGS[language]}`]: code },
    { language, rule: { pattern: PATTERNS[language]?.(pattern) ?? pattern }, fix: template, ...keys },
  );
}

test.each([
  [
    "python",
    "pow($A, $B) → $A ** $B",
    "pow(n + 1, 2), pow(-n, 2), pow(n, 2)",
    "(n + 1) ** 2, (-n) ** 2, n ** 2",
  ],
  ["python", "pow($A, $B) → $A ** $B", "pow(a, 2).real + pow(a, 2) * 3", "(a ** 2).real + a ** 2 * 3"],
  ["python", "mul($A, $B) → $A * $B", "x / mul(a * b, c)", "x / (a * b * c)"],
  ["python", "less($A, $B) → $A < $B", "less(a, b) == c", "(a < b) == c"],
  ["python", "neg($A) → $A - 1", "x = neg(a +\n  b)", "x = (a +\n  b - 1)"],
  ["python", "real($A) → $A.real", "real(1), real(await a)", "(1).real, (await a).real"],
  [
    "python",
    "get($$$A) → fetch($$$A, timeout=5)",
    "get(); get(a,); get(a)",
    "fetch(timeout=5); fetch(a, timeout=5); fetch(a, timeout=5)",
  ],
  ["python", "old($A) → check($A)\nfresh($A)", "if a:\n    old(b)", "if a:\n    check(b)\n    fresh(b)"],
  ["python", "old($A) → fresh($A)  # noqa", "x = old(b)", "x = fresh(b)  # noqa"],
  ["python", "old($A) → $A, 1", "f(old(b))", "f(b, 1)"],
  [
    "python",
    "old($A) → fresh($A)",
    "old(k=1); old(*a); old(\n  a,  # Why.\n)",
    "fresh(k=1); fresh(*a); fresh(\n  a,  # Why.\n)",
  ],
  ["python", "old($A) → 'see $A' + get_$A()", "old(a)", "'see a' + get_a()"],
  [
    "typescript",
    "Math.pow($A, $B) → $A ** $B",
    "f(-Math.pow(a, 2), Math.pow(-a, 2))",
    "f(-(a ** 2), (-a) ** 2)",
  ],
  ["typescript", "or($A, $B) → $A ?? $B", "x = or(a || b, c) && d", "x = ((a || b) ?? c) && d"],
  ["typescript", "box($A) → { k: $A }", "f(() => box(1), box(2))", "f(() => ({ k: 1 }), { k: 2 })"],
  ["typescript", "size($A) → $A.length", "size(a?.b)", "(a?.b).length"],
  ["typescript", "$A.substr($B) → $A.slice($B)", "a?.b.substr(1).c", "a?.b.slice(1).c"],
  ["typescript", "make($A) → new $A()", "x = make(f())", "x = new (f())()"],
  [
    "typescript",
    "load($A) → await read($A)",
    "async () => { load(a).b; load(a); }",
    "async () => { (await read(a)).b; await read(a); }",
  ],
  ["typescript", "old($A) → if (a) fresh($A)", "old(1);", "if (a) fresh(1);"],
  ["typescript", "old($A) → return $A", "function f() { old(1); }", "function f() { return 1; }"],
  ["typescript", "old($$$A) → [$$$A, 1]", "x = old()", "x = [1]"],
  ["typescript", "debug($A) →", "a();\ndebug(b);", "a();\n;"],
  ["typescript", "JSON.parse($A) → parse($A)", "JSON.parse(/* raw */ a)", "parse(/* raw */ a)"],
  ["typescript", "$A && $A.b → $A?.b", "x = a.c && a.c.b", "x = a.c?.b"],
  ["go", "neg($A) → -$A", "x = a-neg(b) + neg(-c)", "x = a-(-b) + -(-c)"],
  ["go", "zero($A) → $A == T{}", "if zero(a) {\n}", "if (a == T{}) {\n}"],
  ["go", "old($A) → fresh($A)", "old(\n\ta, // Why.\n)", "fresh(\n\ta, // Why.\n)"],
  ["rust", "wide($A) → $A as u64", "wide(a + b) < wide(c).pow(2);", "((a + b) as u64) < (c as u64).pow(2);"],
  ["rust", "call($A) → $A()", "call(a.b);", "(a.b)();"],
  [
    "rust",
    "not($A) → assert!(!$A, $A)",
    "not(a == b); not(a.b);",
    "assert!(!(a == b), a == b); assert!(!a.b, a.b);",
  ],
  [
    "rust",
    "$W.write($B) → $W.write_all($B)",
    "out\n  // First.\n  .write(b)?;",
    "out\n  // First.\n  .write_all(b)?;",
  ],
  ["java", "same($A, $B) → $A.equals($B)", "x = !same(a + b, c + d);", "x = !(a + b).equals(c + d);"],
  ["java", "boxed($A) → (Integer) $A", "x = boxed(-a).hashCode();", "x = ((Integer) (-a)).hashCode();"],
  ["hcl", "sum($A, $B) → $A + $B", "x = 2 * sum(a, b)\ny = sum(a, b)", "x = 2 * (a + b)\ny = a + b"],
  ["hcl", "twice($A) → $A * 2", "x = twice(a + b)", "x = (a + b) * 2"],
])("%s: %j makes %j into %j", async (language, rule, before, after) => {
  for (const lineEnd of ["\n", "\r\n"]) {
    const [from, to] = [before, after].map((code) => framed(language, code).replaceAll("\n", lineEnd));
    expect(await fix(language, rule, from)).toMatchObject({ source: to, notes: [] });
  }
});

test("a type gets parentheses too, and a name may become a longer one", async () => {
  const rule = { pattern: { context: "let a: Array<$T>", selector: "generic_type" } };
  expect((await fixFile({ "a.ts": "let a: Array<A | B>;" }, { rule, fix: "$T[]" })).source).toBe(
    "let a: (A | B)[];",
  );
  const name = { language: "java", rule: { kind: "identifier", regex: "^old$" }, fix: "Util.fresh" };
  expect((await fixFile({ "A.java": framed("java", "old(1);") }, name)).source).toContain("Util.fresh(1);");
});

test.each([
  ["python", "square($A) → $A * $A", "square(next(it))", "`next(it)` would run twice"],
  ["python", "has($A, $B) → $B in $A", "has(f(), g())", "`g()` would run before `f()`"],
  ["python", "first($A, $B) → $A", "first(a, g())", "`g()` would no longer run"],
  ["python", "either($A, $B) → $A or $B", "either(a, g())", "`g()` would not run under the same conditions"],
  ["python", "pow($A, $B) → $A ** $B", "pow(a,  # Base.\n  b)", "lose a comment"],
  ["python", "pow($A, $B) → $A ** $B", "x = pow(base=a, exp=b)", /parse|differently/],
  ["python", "old($A) → ($A).b", "old(\n  a,  # Why.\n)", "lose a comment"],
  ["python", "old($A) → fresh($A, 1)", "old(*a)", "differently"],
  ["python", "old($A) → fresh($A, 1)", "old(k=a)", "before a positional one"],
  ["python", "get($$$A) → fetch($$$A, timeout=5)", "get(a, timeout=1)", "twice"],
  ["python", "old($A) → fresh($A)  # noqa", "x = old(b) + 1", /parse|differently/],
  ["python", "old($A) → check($A)\nfresh($A)", "if a: old(b)", /parse|differently/],
  ["python", "debug($A) →", "if a:\n    debug(b)\nc()", "would not parse"],
  ["python", 'old($A) → $A["k"]', 'f"{old(a)}"', "before 3.12"],
  ["python", "old($A) → fresh($A)", 'f"{old(a)=}"', "prints the text"],
  ["python", "scale($A, $B) → [x * $B for x in $A]", "scale(a, x)", "x would mean something else"],
  ["python", "size($A) → len($A)", "def f(len):\n    return size(a)", "len would mean something else"],
  ["python", 'old("$A") → fresh(r"$A")', 'old("a\\tb")', "another value"],
  ["typescript", "old($A) → check($A); fresh($A)", "if (a) old(b);", /parse|differently/],
  ["typescript", "old($A) → if (c) fresh($A)", "if (a) old(b); else d();", /parse|differently/],
  ["typescript", "debug($A); →", "if (a) debug(b);\nc();", "differently"],
  ["typescript", "wrap($A) → [$A].flat()", "a\nwrap(b)", "differently"],
  ["typescript", "$A.trim() → trim($A)", "a?.b.trim()", "differently"],
  ["typescript", 'old("$A") → fresh(`$A`)', 'old("$' + '{a}")', "another value"],
  ["typescript", "has($A, $B) → $B in $A", "has(a[i], i++)", "would run before"],
  ["go", "debug($A) →", "x := g()\ndebug(x)", "leave a variable unused"],
  ["go", "add($A) → $A + 1", "add(x)", "value would be unused"],
  ["java", '$A == "a" → "a".equals($A)', 'x = role // Null for guests.\n == "a";', "lose a comment"],
])("%s: %j leaves %j alone", async (language, rule, code, why) => {
  const source = framed(language, code);
  expect(await fix(language, rule, source)).toMatchObject({
    source,
    notes: [
      {
        code: "not-fixed",
        message: expect.stringMatching(typeof why === "string" ? why.replace(/[()]/g, "\\$&") : why),
      },
    ],
  });
});

test("a transform does not indent the lines of a string", async () => {
  const transform = { B: { replace: { source: "$A", replace: "^", by: "" } } };
  const source = "old(`a\nb`);\n";
  const { notes } = await fix("typescript", "old($A) → fresh(\n  $B)", source, { transform });
  expect(notes).toMatchObject([{ message: expect.stringContaining("another value") }]);
});

test.each(["unsafe", "maybe"])("a fix marked %s is applied only on request", async (fixSafety) => {
  const scanner = scannerOf([ruleOf({ fix: "fresh($A)", metadata: { fixSafety } })]);
  const fixed = (unsafe) => fixText(scanner, treeOf({}), "a.ts", "old(1);", unsafe);
  expect(await fixed(false)).toMatchObject({
    fixed: 0,
    notes: [{ message: expect.stringContaining("--unsafe") }],
  });
  expect(await fixed(true)).toEqual({ source: "fresh(1);", fixed: 1, notes: [] });
});
