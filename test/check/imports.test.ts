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

const ENDINGS = { py: "python", js: "javascript", ts: "typescript", rs: "rust", java: "java", go: "go" };

/** The first file is fixed by a rule that is given as `pattern → fix`. */
function fixWith(rule, imports, files) {
  const language = ENDINGS[Object.keys(files)[0].split(".").at(-1)];
  const [pattern, fix] = rule.split(" → ");
  const before = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, side(text, "$1")]));
  return fixFile(before, {
    language,
    rule: language === "go" ? goCall(pattern) : { pattern },
    fix,
    metadata: { imports },
  });
}

const FRESH = "old($A) → fresh($A)";
const OWNED = "m.old($A) → fresh($A)";
const CALL = "«old|fresh»(1)\n";
const OWNED_CALL = "«m.old|fresh»(1)\n";

test.each([
  [OWNED, { "a.py": `«import m\n\n\n|»${OWNED_CALL}` }],
  [OWNED, { "a.py": `import os«, m|»\n# Not m.\nos.m("m")\n${OWNED_CALL}` }],
  [OWNED, { "a.py": `«import lib as m\n|»def f(m):\n    return m.a\n${OWNED_CALL}` }],
  [FRESH, { "a.py": `from m import (\n    a,\n«    old,\n|»    unused,\n)\n${CALL}` }],
  [FRESH, { "a.py": `from m import «old, |»a\n${CALL}` }],
  [FRESH, { "a.py": `from m import old\n__all__ = ["old"]\n${CALL}` }],
  [FRESH, { "a.py": `from m import old  # noqa: F401\n${CALL}` }],
  [FRESH, { "a.py": `try:\n    from m import old\nexcept ImportError:\n    pass\n${CALL}` }],
  [FRESH, { "p/__init__.py": `from m import old\n${CALL}` }],
  [FRESH, { "compat.py": `from m import old\n${CALL}`, "b.py": "from compat import a, old\n" }],
  [FRESH, { "a.ts": `«import { old } from "m";\n|»import "n";\n${CALL}` }],
  [FRESH, { "a.ts": `import a«, { b as old }|» from "m";\n${CALL}` }],
  [FRESH, { "a.ts": `import «old, |»{ a } from "m";\n${CALL}` }],
  [FRESH, { "a.ts": `import { old } from "m";\nexport { old };\n${CALL}` }],
  [FRESH, { "a.ts": `import { old } from "m";\nf({ old });\n${CALL}` }],
  [FRESH, { "a.js": `const { a«, old|» } = require("m");\n${CALL}` }],
  [OWNED, { "a.js": `«const m = require("m");\n|»${OWNED_CALL}` }],
  [OWNED, { "a.js": `const «m = require("m"), |»a = 1;\n${OWNED_CALL}` }],
  [FRESH, { "a.rs": `use m::«{a, old}|a»;\nfn f() { ${CALL} }` }],
  [FRESH, { "a.rs": `«use m::old;\n\n|»fn f() { ${CALL} }` }],
  [FRESH, { "a.rs": `pub use m::old;\nfn f() { ${CALL} }` }],
  [FRESH, { "a.rs": `use m::old;\nfn f() { dbg!(old); ${CALL} }` }],
  [FRESH, { "a.rs": `use m::old;\nmod b;\nfn f() { ${CALL} }`, "a/b.rs": "use super::*;\nfn g() { old; }" }],
  ["Read::read($A) → $A.read()", { "a.rs": "use m::Read;\nfn f() { «Read::read(a)|a.read()»; }" }],
  ["Old.of($A) → of($A)", { "A.java": "«import m.Old;\n\n|»class A { Object a = «Old.|»of(1); }" }],
  [
    "Old.of($A) → of($A)",
    { "A.java": "import m.Old;\n/** {@link Old} */\nclass A { Object a = «Old.|»of(1); }" },
  ],
  [OWNED, { "a.go": `package a\n\n«import "m"\n\n|»var _ = ${OWNED_CALL}\nfunc f(m T) { m.A() }\n` }],
])("%s removes an import only if nothing needs it any more: %j", async (rule, files) => {
  expect(await fixWith(rule, [], files)).toMatchObject({
    source: side(Object.values(files)[0], "$2"),
    notes: [],
  });
});

const LOCAL = [{ module: "/lib/m", name: "fresh" }];
const SHOP = [{ module: "shop.m", name: "fresh" }];
const REQUIRED = `«|const { fresh } = require("./lib/m")\n\n»${CALL}`;
const COMMON = { "lib/m.js": "exports.fresh = 1" };

test.each([
  [LOCAL, { "a.js": REQUIRED, "package.json": '{"type": "commonjs"}', ...COMMON }],
  [LOCAL, { "a.js": REQUIRED, ...COMMON }],
  [
    LOCAL,
    {
      "a.js": `«|import { fresh } from "./lib/m.js"\n\n»${CALL}`,
      "package.json": '{"type": "module"}',
      "lib/m.js": "",
    },
  ],
  [
    LOCAL,
    { "a.js": `«|import { fresh } from "./lib/m"\n\n»${CALL}`, "b.js": "export const b = 1", "lib/m.js": "" },
  ],
  [SHOP, { "a.py": `import sys\nsys.path.insert(0, "..")\n«|from shop.m import fresh\n»${CALL}` }],
  [
    SHOP,
    { "a.py": `import django\ndjango.setup()\n\nfrom shop.a import b\n«|from shop.m import fresh\n»${CALL}` },
  ],
  [SHOP, { "a.py": `«|from shop.m import fresh\n\n»${CALL}`, "shop/m.py": "def fresh(a):\n    import a\n" }],
])("the import of %j goes where it works: %j", async (imports, files) => {
  expect(await fixWith(FRESH, imports, files)).toMatchObject({
    source: side(Object.values(files)[0], "$2"),
    notes: [],
  });
});

const GO_MOD = { "go.mod": "module x.org/shop\n" };
const GO_CALL = "package a\n\nvar _ = old(1)\n";

test.each([
  [LOCAL, { "a.js": "exports.a = old(1)", "lib/m.js": "export const fresh = 1" }, "CommonJS"],
  [
    LOCAL,
    { "a.ts": CALL, "lib/m.ts": 'import { b } from "../b"', "b.ts": 'import { a } from "./a.js"' },
    "imports this one",
  ],
  [LOCAL, { "a.ts": `import { type fresh } from "./lib/m"\n${CALL}` }, "something else"],
  [LOCAL, { "a.js": `${CALL};const { fresh } = require("./lib/m")` }, "something else"],
  [LOCAL, { "tools/a.py": `#!/usr/bin/env python3\n${CALL}` }, "relative name"],
  [LOCAL, { "examples/blog/a.py": CALL, "lib/m.py": "" }, "another package"],
  [
    [{ module: "/src/shop/m", name: "fresh" }],
    { "src/blog/a.py": CALL, "src/blog/__init__.py": "", "src/shop/m.py": "" },
    "another package",
  ],
  [SHOP, { "shop/a.py": CALL, "shop/m.py": "import shop.a\n" }, "imports this one"],
  [SHOP, { "a.py": `def f():\n    ${CALL}sys.path.append("..")\n` }, "sys.path"],
  [SHOP, { "a.py": `if TYPE_CHECKING:\n    from shop.m import fresh\n${CALL}` }, "something else"],
  [[{ module: "crate::m", name: "fresh" }], { "tests/a.rs": `fn f() { ${CALL} }` }, "crate of its own"],
  [
    [{ module: "m", name: "fresh" }],
    { "a.rs": `#[cfg(test)]\nuse m::fresh;\nfn f() { ${CALL} }` },
    "something else",
  ],
  [
    [{ module: "fresh" }],
    { "a.go": GO_CALL, "b.go": "package a\n\nvar (\n\tb, fresh = 1, 2\n)\n" },
    "b.go declares fresh",
  ],
  [[{ module: "y.org/fresh" }], { "a.go": GO_CALL, ...GO_MOD }, "does not require it"],
  [[{ module: "x.org/shop/b/internal/fresh" }], { "a/a.go": GO_CALL, ...GO_MOD }, "internal"],
  [
    [{ module: "x.org/shop/fresh" }],
    { "a/a.go": GO_CALL, "fresh/f.go": 'package fresh\nimport "x.org/shop/a"\n', ...GO_MOD },
    "imports this one",
  ],
])("the import of %j would not work in %j", async (imports, files, why) => {
  expect(await fixWith(FRESH, imports, files)).toMatchObject({
    fixed: 0,
    notes: [{ message: expect.stringContaining(why) }],
  });
});
