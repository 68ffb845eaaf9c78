import { expect, test } from "vitest";
import { analyzed } from "../support/analyzers.ts";

test.each([
  ["a.ts", "export const a = 1, { b, c: d, e = f, ...g } = h, [i] = j;", 6],
  ["a.ts", "export function f(a: 1): void;\nexport function f(a) {}\nexport type f = 1;\nfunction g() {}", 1],
  ["a.ts", "export { a, b as c };\nexport * from 'x';\nexport * as y from 'y';\nexport default () => z;", 5],
  ["a.ts", "export declare const a: B;\nexport enum E { X }\nexport namespace N { export const b = 1 }", 3],
  ["a.tsx", "export abstract class A { b() {} }\nexport interface C { d: 1 }\nexport {};", 2],
  ["a.js", "module.exports = { a, b: c, d() {} };\nexports.e = 1;\nmodule.exports.a = 2;\nf.g = 3;", 4],
  [
    "a.go",
    "package a\nconst (\nA, B = 1, 2\nc = 3\n)\nvar (\nV = 1\n)\ntype T int\ntype U = T\nfunc (T) M() {}\nfunc F() { var L int }",
    6,
  ],
  ["a.py", "import os\nA, b = 1, 2\n_c = 3\nos.x = 1\n@d\ndef e(): pass\nclass F:\n  def g(self): pass", 4],
  ["a.py", "__all__ = ['a']\n__all__ += ['b']\ndef c(): pass", 2],
  ["a.rs", "pub use a::{b, c::{d, e as f}};\npub struct S { pub x: u8 }\npub(crate) fn g() {}\nfn h() {}", 4],
  [
    "A.java",
    "public class A { public A() {} public int a, b; public void c() {} public void c(int x) {} void d() {} }",
    3,
  ],
  ["a.tf", 'output "a" { value = 1 }\nvariable "b" {}', 1],
])("%s: %s", async (path, code, count) => {
  const over = async (max) => (await analyzed({ [path]: code }, "max-exports", { max })).findings;
  expect(await over(count - 1)).toMatchObject([{ message: expect.stringContaining(`has ${count} export`) }]);
  expect(await over(count)).toEqual([]);
});
