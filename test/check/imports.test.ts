import { describe, expect, test } from "vitest";
import { fixFile } from "../support/check.ts";
import { lacks, projectRoot, run } from "../support/cli.ts";
import { makeRepository } from "../support/repository.ts";

const goCall = (call) => ({ pattern: { context: `func _() { _ = ${call} }`, selector: "call_expression" } });
const goFile = (imports, body) => `package shop\n\n${imports}${imports && "\n\n"}var _ = ${body}\n`;

/** In each sample `«a|b»` is `a` before the fix and `b` after it. */
const languages = [
  {
    language: "go",
    rules: [
      { rule: goCall("ioutil.NopCloser($A)"), fix: "io.NopCloser($A)", imports: [{ module: "io" }] },
      {
        rule: goCall("time.Duration($A, 0)"),
        fix: "units.Span($A)",
        imports: [{ module: "example.com/shop/units" }],
      },
      {
        rule: goCall("old($A)"),
        fix: "u.Span($A)",
        imports: [{ module: "example.com/shop/units", as: "u" }],
      },
    ],
    support: {
      "go.mod": "module example.com/shop\n\ngo 1.20\n",
      "units/units.go": "package units\n\nfunc Span(int) int { return 0 }\n",
    },
    samples: {
      "single.go": goFile('import "«io/ioutil|io»"', "«ioutil|io».NopCloser(nil)"),
      "none.go":
        'package shop // Sells.\n«|\nimport u "example.com/shop/units"\n»\nvar _ = «old|u.Span»(1)\n',
      "sorted.go": goFile(
        'import (\n\t"fmt"\n«\t"io/ioutil" // Old.|\t"io"»\n\t"os"\n)',
        "fmt.Sprint(«ioutil|io».NopCloser(os.Stdin))",
      ),
      "kept.go": goFile(
        'import (\n«|\t"io"\n»\t"io/ioutil"\n)',
        "[]any{«ioutil|io».NopCloser(nil), ioutil.Discard}",
      ),
      "present.go": goFile(
        'import (\n\t"io"\n«\t"io/ioutil"\n|»)',
        "[]any{«ioutil|io».NopCloser(nil), io.EOF}",
      ),
      "group.go": goFile(
        'import (\n\t_ "embed"\n«\t"time"|\n\t"example.com/shop/units"»\n)',
        "«time.Duration(1, 0)|units.Span(1)»",
      ),
      "last.go": goFile(
        'import (\n«\t"time"|\t"example.com/shop/units"»\n)',
        "«time.Duration(1, 0)|units.Span(1)»",
      ),
    },
    compile: () => ["go", "vet", "./..."],
  },
  {
    language: "typescript",
    rules: [
      { fix: "fresh($A)", imports: [{ module: "/lib/fresh", name: "fresh" }] },
      {
        rule: { pattern: "whole($A)" },
        fix: "all.fresh($A)",
        imports: [{ module: "/lib/fresh.js", as: "all" }],
      },
    ],
    support: {
      "lib/fresh.ts":
        "export const fresh = (a: unknown) => a;\nexport const other = 1;\nexport type Kind = 1;\n",
      "package.json": '{"type": "module"}',
    },
    samples: {
      "src/after.ts":
        "import type { Kind } from '../lib/fresh.js' // Types.\n«|import { fresh } from '../lib/fresh.js'\n»\n«old|fresh»(1 as Kind)\n",
      "joined.ts": 'import {\n«|  fresh,\n»  other,\n} from "./lib/fresh.js";\n«old|fresh»(other);\n',
      "present.ts": 'import { other as o, fresh } from "./lib/fresh.js";\n«old|fresh»(fresh(o));\n',
      "lib/first.ts":
        '#!/usr/bin/env node\n// Copyright.\n«|import * as all from "./fresh.js";\n\n»/** Runs. */\nexport const a = «whole|all.fresh»(1);\n',
      "bare.mts": '«|import { fresh } from "./lib/fresh.js";\n\n»«old|fresh»(1);\n',
    },
    compile: (paths) => [
      `${projectRoot}node_modules/.bin/tsc`,
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      ...paths,
    ],
  },
  {
    language: "javascript",
    rules: [{ fix: "join($A)", imports: [{ module: "node:path", name: "join" }] }],
    samples: {
      "a.js":
        "'use strict';\nconst fs = require('fs');\n«|const { join } = require('node:path');\n»«old|join»('a');\n",
      "b.cjs": "const { join } = require('path');\n«old|join»('a');\n",
    },
    compile: (paths) => [process.execPath, ...paths.flatMap((path) => ["-r", `./${path}`]), "-e", "0"],
  },
  {
    language: "python",
    rules: [
      { fix: "os.fspath($A)", imports: [{ module: "os" }] },
      { rule: { pattern: "mine($A)" }, fix: "fresh($A)", imports: [{ module: "shop.tools", name: "fresh" }] },
      {
        rule: { pattern: "near($A)" },
        fix: "f($A)",
        imports: [{ module: "/shop/tools.py", name: "fresh", as: "f" }],
      },
    ],
    support: { "shop/tools.py": "def fresh(a): pass\nother = 1\n" },
    samples: {
      "shop/first.py":
        '#!/usr/bin/env python3\n"""Docs."""\nfrom __future__ import annotations\n\n«|import os\n\n»# Runs.\n«old|os.fspath»("a")\n',
      "shop/sorted.py":
        'import json\n«|import os\n»import sys\n\nfrom shop import tools\n\n«old|os.fspath»("a")\n',
      "shop/dotted.py": 'import os.path\n«old|os.fspath»("a")\n',
      "shop/local.py": '«|import os\n\n»def f():\n    import os\n«old|os.fspath»("a")\n',
      "shop/relative.py": "from .tools import (\n    other,  # One.\n    fresh,\n)\n«mine|fresh»(1)\n",
      "shop/deep/near.py": "«|from ..tools import fresh as f\n\n»«near|f»(1)\n",
    },
    compile: (paths) => [
      "python3",
      "-c",
      `import ${paths.map((path) => path.slice(0, -3).replaceAll("/", "."))}`,
    ],
  },
  {
    language: "rust",
    rules: [{ fix: "mem::drop($A)", imports: [{ module: "std::mem" }] }],
    support: { "lib.rs": "mod first; mod nested; mod present; mod gated;\n" },
    samples: {
      "first.rs":
        "//! Docs.\n#![allow(dead_code)]\n\n«|use std::mem;\n\n»/// Runs.\n#[inline]\nfn f() { «old|mem::drop»(1); }\n",
      "nested.rs":
        "use std::mem;\nmod inner {\n    use std::fmt;\n«|    use std::mem;\n»    fn f() { «old|mem::drop»(1); }\n}\n",
      "present.rs": "use std::{fmt, mem::{self, swap}};\nfn f() { «old|mem::drop»(1); }\n",
      "gated.rs": "«|use std::mem;\n\n»#[cfg(test)]\nuse std::ops;\nfn f() { «old|mem::drop»(1); }\n",
    },
    compile: () => ["rustc", "--edition=2021", "--crate-type=lib", "--emit=metadata", "lib.rs"],
  },
  {
    language: "java",
    rules: [
      { fix: "List.of($A)", imports: [{ module: "java.util.List" }] },
      {
        rule: { pattern: "sure($A)" },
        fix: "requireNonNull($A)",
        imports: [{ module: "java.util.Objects", name: "requireNonNull" }],
      },
    ],
    samples: {
      "A.java":
        "package shop;\n\n«|import java.util.List;\n\n»/** Docs. */\nclass A { Object a = «old|List.of»(1); }\n",
      "B.java":
        "import java.io.File;\n«|import java.util.List;\n»import java.util.Map;\nclass B { Object a = «old|List.of»(1); }\n",
      "C.java":
        "import java.util.*;\n«|import static java.util.Objects.requireNonNull;\n»class C { Object a = «sure(old(1))|requireNonNull(List.of(1))»; }\n",
    },
    compile: (paths) => ["javac", "-d", "out", ...paths],
  },
];

const side = (sample, which) => sample.replace(/«([^|]*)\|([^»]*)»/g, which);
const rulesOf = (language, rules) =>
  rules.map(({ imports, ...keys }, index) => ({ id: `r${index}`, language, metadata: { imports }, ...keys }));

describe.each(languages)("$language", ({ language, rules, support, samples, compile }) => {
  test.each(Object.entries(samples))("%s gets its imports, with either line end", async (path, sample) => {
    for (const text of [sample, sample.replaceAll("\n", "\r\n")]) {
      const result = await fixFile({ [path]: side(text, "$1"), ...support }, ...rulesOf(language, rules));
      expect(result).toMatchObject({ source: side(text, "$2"), notes: [] });
    }
  });

  const [command, ...args] = compile(Object.keys(samples));
  test.skipIf(lacks(command))("the fixed samples compile", async () => {
    const repository = makeRepository();
    repository.write(support ?? {});
    for (const [path, sample] of Object.entries(samples)) {
      repository.write({
        [path]: (await fixFile({ [path]: side(sample, "$1"), ...support }, ...rulesOf(language, rules)))
          .source,
      });
    }
    const { code, stdout, stderr } = await run(command, args, {
      cwd: repository.root,
      env: { GOPROXY: "off" },
    });
    expect(code, stdout + stderr).toBe(0);
  });
});

test.each([
  ["go", "units/more.go", goFile('import "time"', "time.Duration(1, 0)"), "this file belongs to that module"],
  [
    "go",
    "a.go",
    goFile('import (\n\t"time"\n\t"x.org/units"\n)', "time.Duration(units.One, 0)"),
    "x.org/units has that name here",
  ],
  [
    "go",
    "a.go",
    'package a\nimport "time"\nfunc f(units int) { time.Duration(1, 0) }',
    "units means something else here",
  ],
  ["typescript", "a.ts", "import { fresh } from 'other';\nold(1);", "fresh means something else here"],
  ["typescript", "a.ts", "function fresh() {}\nold(1);", "fresh means something else here"],
  ["typescript", "lib/fresh.ts", "old(1);", "this file belongs to that module"],
  ["python", "a.py", "from mine import os\nold(1)", "os means something else here"],
  ["rust", "a.rs", "use other::mem;\nfn f() { old(1); }", "mem means something else here"],
  [
    "java",
    "A.java",
    "import java.awt.List;\nclass A { Object a = old(1); }",
    "List means something else here",
  ],
])("%s: %s is not fixed where the import would change its meaning", async (name, path, source, why) => {
  const { rules, support } = languages.find(({ language }) => language === name);
  const files = Object.assign({ [path]: source }, support, { [path]: source });
  expect(await fixFile(files, ...rulesOf(name, rules))).toMatchObject({
    source,
    notes: [{ message: expect.stringContaining(why) }],
  });
});
