import { expect, test } from "vitest";
import { draftFor } from "../../src/new/request.ts";
import { scan } from "../../src/scan/scan.ts";
import { treeOf } from "../support/tree.ts";

/** The rule must report exactly the lines that end in a comment with `!`. */
async function expectMarked(request, files) {
  const tree = treeOf(files);
  const lang = Object.keys(files)[0].split(".").at(-1);
  const { rule } = await draftFor("it", { lang, ...request }, { tree });
  const marked = Object.keys(files)
    .sort()
    .flatMap((path) =>
      files[path]
        .split("\n")
        .flatMap((line, index) => (/(\/\/|#) !\r?$/.test(line) ? `${path}:${index + 1}` : [])),
    );
  expect(marked).not.toEqual([]);
  expect((await scan(tree, [rule])).findings.map(({ path, line }) => `${path}:${line}`)).toEqual(marked);
}

test.each([
  [
    ["math/rand", "a.io/old/..."],
    "a.go",
    'package p\nimport (\n\t_ "math/rand" // !\n\t"math/rand/v2"\n\t"a.io/old/x" // !\n\t"axio/old"\n)',
  ],
  [
    ["fs"],
    "a.ts",
    'import type { A } from "node:fs"; // !\nimport b = require("fs/promises"); // !\nimport "fs"; // !\nimport "fs-extra";\nlog("fs");\nexport default "fs";\nconst a = require("b", { c: "fs" });',
  ],
  [
    ["os.path"],
    "a.py",
    "import sys, os.path as p # !\nfrom os import (sep, path as p) # !\nfrom os import pathsep\nfrom .os import path\nimport os\nfrom path import os",
  ],
  [
    ["std::sync::Mutex"],
    "a.rs",
    "use std::{fmt, sync::{Arc, Mutex as M}}; // !\nuse std::{sync::Arc, Mutex};\nuse tokio::sync::Mutex;\nuse my::{std::sync::Mutex};\nfn f(a: ::std::sync::Mutex<u8>) {} // !",
  ],
  [
    ["serde-json"],
    "a.rs",
    "extern crate serde_json; // !\nuse serde_json::*; // !\nfn f() { let serde_json = my::serde_json::a(); }\nuse a as serde_json;",
  ],
  [
    ["java.util.Date", "sun.*"],
    "A.java",
    "import java.util.Date; // !\nimport sun.misc.Unsafe; // !\nimport com.sun.A;\nclass A { long a = new java.util.Date().getTime(); } // !",
  ],
  [
    ["acme/vpc/aws"],
    "a.tf",
    'module "a" {\n  source = "acme/vpc/aws//modules/b" # !\n}\nmodule "c" {\n  source = "acme/vpc/aws2"\n}',
  ],
])("a ban on %j in %s", (module, path, code) =>
  expectMarked({ template: "forbidden-import", module }, { [path]: code }),
);

test.each([
  [
    "core",
    "web",
    {
      "core/a.go": 'package p\nimport "a.io/shop/web/x" // !\nimport "b.io/web"',
      "web/a.go": 'package p\nimport "a.io/shop/web/x"',
      "go.mod": "\ufeffmodule a.io/shop\r\n",
    },
  ],
  [
    "packages/core",
    "packages/web",
    {
      "packages/core/x/a.ts":
        'import "../../web/a"; // !\nimport "@shop/web"; // !\nimport "./web/a";\nimport "web";',
      "packages/core/a.test.ts": 'import "../web/a";',
      "packages/web/package.json": '{ "author": { "name": "dev" }, "name": "@shop/web" }',
    },
  ],
  [
    "src/shop/core",
    "src/shop/web",
    {
      "src/shop/core/a.py":
        "from shop.web.a import b # !\nfrom .. import web # !\nfrom ..web import a # !\nfrom .web import a\nimport web",
      "src/shop/__init__.py": "",
      "src/shop/web/__init__.py": "",
    },
  ],
  [
    "src/core",
    "src/web",
    {
      "src/core/a.rs": "use crate::{io, web::A}; // !\nuse super::super::web; // !\nuse self::web;",
      "src/web/mod.rs": "",
      "Cargo.toml": "",
    },
  ],
  [
    "core",
    "web",
    {
      "core/src/a.rs": "use shop_web::A; // !\nuse crate::web;",
      "core/Cargo.toml": "",
      "web/Cargo.toml": '[package]\nauthors = ["dev"]\nname = "shop-web"\n',
    },
  ],
  [
    "core",
    "web",
    {
      "core/A.java": "import io.shop.web.api.B; // !\nimport io.shop.C;",
      "web/src/main/java/io/shop/web/A.java": "package io.shop.web;",
      "web/src/main/java/io/shop/web/api/B.java": "package io.shop.web.api;",
    },
  ],
])("%s must not import %s: %#", (from, to, files) =>
  expectMarked({ template: "dependency-direction", from: [`./${from}/`], to: [to] }, files),
);

test.each([
  [
    "a.go",
    "package p\nfunc (r R) a(a, b int) {}\nfunc b(a int, b, c int) {} // !\nfunc c(a, b int, c ...int) {} // !\nfunc d(f func(a, b, c int), m M[A, B]) {}",
  ],
  [
    "a.ts",
    "function a(this: A, a: M<A, B>, b = [1, 2]) {}\nclass B { constructor(private a, b?, ...c) {} } // !",
  ],
  ["a.py", "def a(self, a, /, *, b): ...\ndef b(a, *b, **c): ... # !"],
])("parameters are counted in %s", (path, code) =>
  expectMarked({ template: "max-parameters", max: 2 }, { [path]: code }),
);

test("nesting starts anew in a function, and only the first block that is too deep is reported", () =>
  expectMarked(
    { template: "max-nesting", max: 1 },
    {
      "a.ts":
        "if (a) { f(() => { if (b) {} }); }\nif (a) {} else if (b) {\n  while (c) { // !\n    if (d) {}\n  }\n}",
    },
  ));

test("a file's length is the same with CRLF, and with or without a last line end", () =>
  expectMarked(
    { template: "max-file-length", max: 3 },
    { "a.ts": "a;\r\nb;\r\nc;\r\n", "b.ts": "a;\nb;\nc;", "c.ts": "a; // !\r\nb;\r\nc;\r\nd;" },
  ));

test.each([
  [
    "a.ts",
    "/** A. */\nexport function a(b: 1): void;\nexport function a(b) {}\n/** B. */\n// biome-ignore lint: why\nexport const b = () => { const c = 1; };\nexport type C = 1; // !",
  ],
  ["a.go", "package p\n\n// A is a.\nfunc A() { type B int }\n\nfunc (r R[T]) C() {} // !"],
])("documentation is found in %s", (path, code) =>
  expectMarked({ template: "undocumented-api" }, { [path]: code }),
);

test("a team's own pattern for names", () =>
  expectMarked(
    { template: "naming", kind: "type", match: "Service$", example: "CartService" },
    { "A.java": "class CartService {}\ninterface Cart {} // !" },
  ));
