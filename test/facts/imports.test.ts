import { expect, test } from "vitest";
import { parse } from "../../src/engine/engine.ts";
import { importsIn } from "../../src/facts/imports.ts";
import { dialectOfPath } from "../../src/lang/languages.ts";

const read = (path: string, text: string) =>
  importsIn(parse(dialectOfPath(path), text), path).map(({ local, module, path }) =>
    [`${local} =`, module, ...path].join(" "),
  );

test.each([
  ["a.go", 'package a\nimport "time"\nimport t `net/http`', ["time = time", "t = net/http"]],
  ["a.go", 'package a\nimport (\n// "old"\n"a.io/b/v2"\n. "fmt"\n)', ["b = a.io/b/v2"]],
  ["A.java", "import java.util.List; import a.B; import java.io.*;", ["List = java.util List", "B = a B"]],
  ["A.java", "import static org.junit.Assert.fail;", ["fail = org.junit Assert fail"]],
  ["a.py", "import os.path, a.b as c", ["os = os", "c = a b"]],
  [
    "a.py",
    "def f():\n  from os.path import (join as j,  # why\n split)",
    ["j = os path join", "split = os path split"],
  ],
  ["a/b/c.py", "from . import d\nfrom ..e.f import g\nfrom h import *", ["d = /a/b/d", "g = /a/e/f g"]],
  ["a.py", '"""\nimport os\n"""', []],
  ["a.rs", "use a::{b, c::{self, d as e}, f::*};", ["b = a b", "c = a c", "e = a c d"]],
  [
    "a.rs",
    "fn f() { pub(crate) use ::std::fs; use self::g; use h; }",
    ["fs = std fs", "g = self g", "h = h"],
  ],
  ["a.ts", 'import a, { type B, c as d, default as e } from "m"', ["a = m", "B = m B", "d = m c", "e = m"]],
  ["a/b.tsx", 'import * as c from "../c/index.js"; import "d"; import e = require("e")', ["c = /c", "e = e"]],
  [
    "a.js",
    'const a = require("a"), { b, c: d, e = 1 } = require("./m")',
    ["a = a", "b = /m b", "d = /m c", "e = /m e"],
  ],
  ["a.js", 'function f() { var { g } = require("fs").promises }', ["g = fs promises g"]],
  ["a.js", 'const log = require("debug")("a"), b = require(name)', []],
  [
    "a.ts",
    'const { a } = await import("m"), b = (await import("m")).default, c = import("m")',
    ["a = m a", "b = m"],
  ],
  ["a.py", "from __future__ import annotations", ["annotations = __future__ annotations"]],
  ["a.tf", 'module "a" {}', []],
])("%s: %s", (path, text, expected) => {
  expect(read(path, text)).toEqual(expected);
});

test("one statement means another module in another folder", () => {
  const text = 'import a from "./a"';
  expect([read("x/b.ts", text), read("y/b.ts", text)]).toEqual([["a = /x/a"], ["a = /y/a"]]);
});
