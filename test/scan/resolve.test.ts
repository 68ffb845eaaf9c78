import { describe, expect, test } from "vitest";
import { parseFixtures } from "../../src/rule/read.ts";
import { runFixtures } from "../../src/scan/fixtures.ts";
import { scan } from "../../src/scan/scan.ts";
import { fixFile } from "../support/check.ts";
import { astGrep } from "../support/cli.ts";
import { placeOf, repositoryWithRule, ruleOf, scanFiles, stockFindings } from "../support/rules.ts";
import { treeOf } from "../support/tree.ts";

const calls = (language, kind, callee, resolve) => ({
  language,
  rule: {
    kind,
    has: {
      field: language === "rust" && callee.endsWith("!") ? "macro" : "function",
      regex: `^${callee.replace("!", "").replaceAll(".", "\\.")}$`,
    },
  },
  metadata: { resolve },
});
const go = (...args) => calls("go", "call_expression", ...args);
const python = (...args) => calls("python", "call", ...args);
const typescript = (...args) => calls("typescript", "call_expression", ...args);
const javascript = (...args) => calls("javascript", "call_expression", ...args);
const rust = (...args) =>
  calls("rust", args[0].endsWith("!") ? "macro_invocation" : "call_expression", ...args);
const java = (object, name, resolve) => ({
  language: "java",
  rule: {
    kind: "method_invocation",
    all: [
      { has: { field: "name", regex: `^${name}$` } },
      object
        ? { has: { field: "object", regex: `^${object}$` } }
        : { not: { has: { field: "object", regex: "." } } },
    ],
  },
  metadata: { resolve },
});

const PARSE = go("time.Parse", { time: { module: "time" } });
const JOIN = python("join", { join: { module: "os.path", name: "join" } });
const OS = python("os.path.join", { os: { module: "os" } });
const READ = typescript("fs.read", { fs: { module: "fs" } });

/**
 * A sample has `«as written|as the rule spells it»`, where `other` stands for something that is not the target.
 * We must find in the first what stock ast-grep finds in the second, and on the lines that end in `!`.
 */
const groups = [
  [
    "a.go",
    PARSE,
    [
      'import "time"\nvar a = time.Parse(1, 2)!',
      "func f() {\ntime.Parse(1, 2)!\n}",
      'import t "time"\nvar é = «t|time».Parse(«t|time».Now(), 2)!\nfunc f(t T) { t.Parse(1, 2) }',
      'import . "time"\nvar a = «Parse|time.Parse»(1, 2)!\nvar b = c.Parse(1, 2)',
      'import "a.io/time"\nvar a = «time|other».Parse(1, 2)',
      'import "time"\nfunc f(a, time time.Time) { «time|other».Parse(1, 2) }\nfunc g(cb func(time int)) {\ntime.Parse(1, 2)!\n}',
      "func f() {\ntime, _ := time.Parse(1, 2)!\n«time|other».Parse(1, 2) }",
      "func f() { if time := g(); a { «time|other».Parse(1, 2) }\ntime.Parse(1, 2)!\n}",
      "func f() { for _, time := range a { «time|other».Parse(1, 2) } }",
      "func (time T) f() { func() { «time|other».Parse(1, 2) }() }",
      "func f() { switch time := a.(type) { case T: «time|other».Parse(1, 2) } }",
      "func f() { «time|other».Parse(1, 2) }\nvar time T",
      "type I interface { F(time int) }\nfunc (T) time() {\ntime.Parse(1, 2)!\n}",
    ],
  ],
  ["a.go", go("copy", { copy: {} }), ["func f() {\ncopy(a, b)!\ncopy := g\n«copy|other»(a, b) }"]],
  [
    "a.py",
    JOIN,
    [
      "join(a)!",
      "from os.path import join as j\n«j|join»(a)!\nx.j(j=1)",
      "import os\n«os.path.join|join»(a)!\nos.path.split(a)",
      "import os.path as p\n«p.join|join»(a)!",
      "from os import path\n«path.join|join»(a)!\ndef f(path): path.join(a)",
      "from os import *\n«path.join|join»(a)!",
      "from shlex import join\n«join|other»(a)",
      "def f():\n  from shlex import join\n  «join|other»(a)\njoin(a)!",
      "try:\n  from os.path import join\nexcept E:\n  join = None\njoin(a)!",
      "from os.path import join\njoin(a)!\ndef join(a): pass\n«join|other»(a)",
      "def f(\n  a, join=join(1)!\n): «join|other»(a)",
      "def f():\n  «join|other»(a)\n  b, (join, c) = d",
      "def f(*join: T): «join|other»(a)\ndef g(join: T = 1): «join|other»(a)\nh = lambda join: «join|other»(a)",
      "def f():\n  with a as join: «join|other»(a)\ndef g():\n  for join in a: «join|other»(a)",
      "def f():\n  try: pass\n  except E as join: «join|other»(a)",
      "[«join|other»(a) for join in b]\njoin(a)!",
      "class A:\n  def join(self):\n    join(a)!\n  b = «join|other»(a)",
      "def f():\n  a.join = b[join] = 1\n  join(a)!",
    ],
  ],
  [
    "a.py",
    OS,
    [
      "from os.path import join\n«join|os.path.join»(a)!",
      "from os.path import *\n«join|os.path.join»(a)!\nprint(a)",
      "from mine import os\n«os|other».path.join(a)",
    ],
  ],
  [
    "a.py",
    python("datetime.utcnow", { datetime: { module: "datetime", name: "datetime" } }),
    ["import datetime\n«datetime.datetime|datetime».utcnow()!\n«datetime|other».utcnow()"],
  ],
  [
    "a.py",
    python("open", { open: {} }),
    ["import builtins\n«builtins.open|open»(a)!", "from gzip import open\n«open|other»(a)"],
  ],
  [
    "src/shop/a.py",
    python("f", { f: { module: "shop.util", name: "f" } }),
    ["from .util import f as g\n«g|f»()!", "from ..util import f\n«f|other»()"],
  ],
  [
    "src/shop/a.py",
    python("f", { f: { module: "/src/shop/util", name: "f" } }),
    ["from shop import util\n«util.f|f»()!", "from util import f\n«f|other»()"],
  ],
  [
    "a.ts",
    READ,
    [
      'import * as f from "node:fs"\n«f|fs».read(a)!',
      'import { read as r } from "fs"\n«r|fs.read»(a)!\nexport { r }',
      'async function f() { const { read } = await import("fs")\n«read|fs.read»(a)!\n}',
      'import fs from "memfs"\n«fs|other».read(a)',
      "function f({ a: [fs] }: T) { «fs|other».read(a) }\nconst g = fs => «fs|other».read(a)",
      "function f() { «fs|other».read(a); { var fs } }",
      "{ const { fs = 1 } = a; «fs|other».read(a) }\nfs.read(a)!",
      "for (const fs of a) «fs|other».read(a)\ntry {} catch (fs) { «fs|other».read(a) }",
      "interface fs {}\ntype F = (fs: T) => void\nconst { fs: b, c = fs } = d\nfs.read(a)!",
    ],
  ],
  [
    "a.js",
    javascript("read", { read: { module: "node:fs", name: "read" } }),
    [
      'const fs = require("fs")\n«fs.read|read»(a)!',
      'const { read } = require("fs")\nread(a)!\nfunction f(b, read = 1) { «read|other»(a) }',
      "class A { read() {\nread(a)!\n} }",
    ],
  ],
  [
    "a.ts",
    typescript("JSON.parse", { JSON: {} }),
    [
      "«globalThis.JSON|JSON».parse(a)!",
      'import JSON from "json5"\n«JSON|other».parse(a)',
      "export class JSON {}\n«JSON|other».parse(a)",
    ],
  ],
  [
    "a.ts",
    typescript("process.exit", { process: {} }),
    ['import process, { exit } from "node:process"\nprocess.exit(1)!\n«exit|process.exit»(1)!'],
  ],
  [
    "src/a/b.ts",
    typescript("f", { f: { module: "/src/util", name: "f" } }),
    [
      'import { f as g } from "../util/index.js"\n«g|f»()!',
      'import { f } from ".."\nf()!',
      'import { f } from "@/util"\nf()!',
      'import { f } from "./util"\n«f|other»()',
    ],
  ],
  [
    "src/util.ts",
    typescript("f", { f: { module: "/src/util", name: "f" } }),
    ["export function f() {}\nf()!"],
  ],
  [
    "a.html",
    javascript("fs.read", { fs: { module: "fs" } }),
    ['<p>é</p>\n<script>\nimport f from "fs"\n«f|fs».read(a)!\n</script>'],
  ],
  [
    "A.java",
    java("Lists", "of", { Lists: { module: "com.acme", name: "Lists" } }),
    [
      "import com.acme.*;\nclass A { Object a = Lists.of(1);!\n}",
      "class A { Object a = «com.acme.Lists|Lists».of(1);!\nObject b = org.other.Lists.of(1); }",
      "import static com.acme.Lists.of;\nclass A { Object a = «of|Lists.of»(1).of(2);!\n}",
      "import static com.acme.Lists.*;\nclass A { int of; Object a = «of|Lists.of»(1);!\n}",
      "import static com.acme.Lists.*;\nclass A { Object a = Lists.of(1);!\n}",
      "import static com.acme.Lists.of;\nclass A { Object a = of(1); void of() {} }",
      "import org.other.Lists;\nclass A { Object a = «Lists|Other».of(1); }",
      "class A { Object a = «Lists|Other».of(1); static class Lists {} }",
      "class A { void f(T Lists) { «Lists|Other».of(1); } void g() { T Lists = b; «Lists|Other».of(1); } }",
    ],
  ],
  [
    "A.java",
    java("", "fail", { fail: { module: "org.junit.Assert", name: "fail" } }),
    [
      "import org.junit.Assert;\nclass A { void f() { «Assert.fail|fail»();!\n} }",
      "import static org.other.Assert.fail;\nclass A { void f() { «fail|other»(); } }",
    ],
  ],
  [
    "A.java",
    java("Thread", "sleep", { Thread: {} }),
    [
      "import static java.lang.Thread.sleep;\nclass A { void f() { «sleep|Thread.sleep»(1);!\n«java.lang.Thread|Thread».sleep(1);!\n} }",
    ],
  ],
  [
    "src/a.rs",
    rust("env::var", { env: { module: "std", name: "env" } }),
    [
      "fn f() { «std::env|env»::var(a);!\n}",
      "use std::{env::{self as e, var}};\nfn f() { «e|env»::var(a);!\n«var|env::var»(a);!\n}",
      "use std::env::*;\nfn f() { «var|env::var»(a);!\n}",
      "use std::env;\nfn f(env: T) { let env = 1; env::var(a);!\n}",
      "use std::env::var;\nfn f() { let var = «var|env::var»(a);!\nvar(a); }",
      "use std::env::var;\nimpl A { fn var() { «var|env::var»(a);!\n} }",
      "use std::env::var;\nfn f() { if let Some(var) = a { var(a); } match a { B { var } => var(a) }; |var| var(a); }",
      "use std::env;\nmod m { use mine::env; fn f() { «env|other»::var(a); } }\nfn f() { env::var(a);!\n}",
      "mod env {}\nfn f() { «env|other»::var(a); }",
    ],
  ],
  [
    "src/a/b.rs",
    rust("f", { f: { module: "crate::a::util", name: "f" } }),
    ["use super::util;\nfn g() { «util::f|f»();!\n«crate::a::util::f|f»();!\n}"],
  ],
  [
    "a.rs",
    rust("panic!", { panic: {} }),
    ["use std::panic;\nfn f(panic: T) { panic!();!\n}", "use defmt::panic;\nfn f() { «panic|other»!(); }"],
  ],
];

const side = (sample, which) => sample.replace(/«([^|]*)\|([^»]*)»/g, which).replace(/!$/gm, "");
const linesOf = (findings) => findings.map(({ path, line }) => `${path}:${line}`).sort();

describe.each(
  groups.map(([path, keys, samples]) => ({ path, keys, samples, names: Object.keys(keys.metadata.resolve) })),
)("$path, $names", ({ path, keys, samples }) => {
  const marked = (sample) =>
    sample.split("\n").flatMap((line, index) => (line.endsWith("!") ? index + 1 : []));

  test.each(samples)("%j", async (sample) => {
    for (const text of [side(sample, "$1"), side(sample, "$1").replaceAll("\n", "\r\n")]) {
      const { findings } = await scanFiles({ [path]: text }, keys);
      expect(findings.map(({ line }) => line)).toEqual(marked(sample));
    }
  });

  test("stock ast-grep agrees on the respelled files", async () => {
    const files = samples.map((sample, index) => [`${index}/${path}`, side(sample, "$2")]);
    const expected = samples.flatMap((sample, index) =>
      marked(sample).map((line) => `${index}/${path}:${line}`),
    );
    expect(linesOf(await stockFindings(repositoryWithRule(Object.fromEntries(files), keys).root))).toEqual(
      expected.sort(),
    );
  });
});

const ALIASED = {
  "a.go": 'import t "time"\nvar é, a = 1, t.Parse(t.RFC822, 2)\nfunc f(time T) { time.Parse(1, 2) }',
};
const goCall = (code) => ({ pattern: { context: `func _() { _ = ${code} }`, selector: "call_expression" } });

test("a finding has the place, the words and the fingerprint of the code as it is written", async () => {
  const keys = { ...PARSE, rule: goCall("time.Parse($$$ALL)"), message: "Not $$$ALL." };
  const [plain] = (await scanFiles(ALIASED, { language: "go", rule: goCall("t.Parse($$$ALL)") })).findings;
  expect((await scanFiles(ALIASED, keys)).findings).toMatchObject([
    { line: 2, column: 15, endColumn: 35, message: "Not t.RFC822, 2.", fingerprint: plain.fingerprint },
  ]);
});

test("files on disk give the same, beside a rule that does not resolve", async () => {
  const rules = [ruleOf(PARSE), ruleOf({ ...PARSE, id: "plain", metadata: {} })];
  const { findings } = await scan(treeOf(ALIASED), rules, { folder: repositoryWithRule(ALIASED).root });
  expect(findings.map(({ rule, line }) => `${rule} ${line}`)).toEqual(["no-old 2", "plain 3"]);
});

test("a file that never says the rule's name is still read", async () => {
  const keys = python("np.float", { np: { module: "numpy" } });
  expect((await scanFiles({ "a.py": "import numpy\nnumpy.float(1)" }, keys)).findings).toHaveLength(1);
});

test("a clause that excuses a finding sees through an alias too, and a function keeps its name", async () => {
  const excuses = [
    { pattern: "closing($$$)" },
    { kind: "function_definition", has: { field: "name", regex: "^closing$" } },
  ];
  const keys = {
    language: "python",
    rule: { pattern: "connect()", not: { inside: { any: excuses, stopBy: "end" } } },
    metadata: { resolve: { closing: { module: "contextlib", name: "closing" } } },
  };
  const files = {
    "a.py": "import contextlib as c\nc.closing(connect())\ndef closing(): connect()\nclosing(connect())",
  };
  expect(linesOf((await scanFiles(files, keys)).findings)).toEqual(["a.py:4"]);
});

test.each([undefined, "later", true, ["time"], { time: "soon" }, { time: { by: "me" } }])(
  "with the user's own resolve: %j, the findings are stock's",
  async (resolve) => {
    const keys = { ...PARSE, metadata: { resolve } };
    const stock = await stockFindings(repositoryWithRule(ALIASED, keys).root);
    expect((await scanFiles(ALIASED, keys)).findings.map(placeOf)).toEqual(stock.map(placeOf));
    expect(stock).toHaveLength(1);
  },
);

describe("a fix", () => {
  const rule = (pattern, fix, rest = {}) => ({ ...OS, rule: { pattern }, fix, ...rest });
  const supplied = { metadata: { ...OS.metadata, imports: [{ module: "os" }] } };
  const upper = { transform: { B: { convert: { source: "$A", toCase: "upperCase" } } } };

  test.each([
    ["import os as o\no.remove(o.curdir)\n", rule("os.remove($A)", "erase($A)"), "erase(o.curdir)"],
    ["import os as o\no.remove(a)\n", rule("os.$F(a)", "safe.$F(b)"), "safe.remove(b)"],
    ["import os\nos.remove(a)\n", rule("os.remove($A)", "os.unlink($A)"), "os.unlink(a)"],
    ["import os\nfrom os import remove\nremove(a)\n", rule("os.remove($A)", "os.unlink($A)"), "os.unlink(a)"],
    ["from os import remove\nremove(a)\n", rule("os.remove($A)", "os.unlink($A)", supplied), "import os\n"],
    ["import os as o\no.remove(a)\n", rule("os.remove($A)", "erase($B)", upper), "erase(A)"],
  ])("is applied in %j", async (text, keys, written) => {
    expect(await fixFile({ "a.py": text }, keys)).toMatchObject({
      source: expect.stringContaining(written),
      fixed: 1,
    });
  });

  test.each([
    ["import os as o\no.remove(a)\n", rule("os.remove($A)", "os.unlink($A)"), "would write os"],
    [
      "import os as o\ndef f(os): o.remove(a)\n",
      rule("os.remove($A)", "os.unlink($A)", supplied),
      "would write os",
    ],
    ["from os import remove as r\nr(a)\n", rule("os.$F(a)", "safe.$F(b)"), "another way"],
    [
      "from os import remove as r\nr(a)\n",
      { ...rule("", "unlink"), rule: { pattern: "remove", inside: { pattern: "os.remove" } } },
      "another way",
    ],
    ["import os as o\no.remove(o.curdir)\n", rule("os.remove($A)", "erase($B)", upper), "another way"],
  ])("is held back in %j", async (source, keys, why) => {
    expect(await fixFile({ "a.py": source }, keys)).toMatchObject({
      source,
      notes: [{ line: 2, message: expect.stringContaining(why) }],
    });
  });
});

describe("fixtures under resolved", () => {
  const keys = typescript("f", { f: { module: "/src/util", name: "f" } });
  const text = `id: no-old
valid: [g()]
invalid: [f()]
resolved:
  valid: ["(f) => f()"]
  invalid: ["import { f as g } from '../util'; g()"]
`;
  const failures = (rule, fixtures = text) =>
    runFixtures(ruleOf(rule), parseFixtures(fixtures, "t.yml")).map(({ list }) => list);

  test("pass only with the key", () => {
    expect(failures(keys)).toEqual([]);
    expect(failures({ ...keys, metadata: {} })).toEqual(["resolved.valid", "resolved.invalid"]);
    expect(failures(keys, "id: no-old\ninvalid: [f()]\nresolved: yes")).toEqual([]);
  });

  test("are passed over by stock ast-grep", async () => {
    const { root } = repositoryWithRule({ ".linter-miner/tests/no-old-test.yml": text }, keys);
    expect(await astGrep(root, "test", "--skip-snapshot-tests")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("1 passed"),
    });
  });
});
