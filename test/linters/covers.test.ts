import { describe, expect, test } from "vitest";
import { dialectOfPath } from "../../src/lang/languages.ts";
import { openLinters } from "../../src/linters/stock.ts";
import { treeOf } from "../support/tree.ts";

/** Each row gives its name, the configs, the learned query, its fixes, the rule that covers it, and what it advises. */
function rows(path, wrap, table) {
  test.each(table.map(([name, ...row]) => [name, row]))(
    "%s",
    async (_, [files, query, fixes, expected, advised]) => {
      const rule = typeof query === "string" ? { pattern: query } : query;
      const [invalid, valid] = [0, 1].map((side) => fixes.map((fix) => wrap(fix.split(" => ")[side])));
      const candidate = {
        rule: { id: "learned", documents: [{ id: "learned", dialect: dialectOfPath(path), rule }] },
        fixtures: [{ id: "learned", invalid, valid }],
        apis: advised ? [{ name: advised, role: "advised" }] : [],
      };
      const stock = await (await openLinters(treeOf(files), [path])).stockRuleFor(candidate, []);
      expect(stock && `${stock.rule} ${stock.isOn ? "on" : "off"}`).toBe(expected);
    },
  );
}

describe("Go", () => {
  const config = (text) => ({ ".golangci.yml": `version: "2"\n${text}\n` });
  const ALL = config("linters: { default: all }");
  const call = (callee) => ({ kind: "call_expression", regex: `^${callee}\\(` });
  const [COMMAND, ERRORF] = [call("exec.Command"), call("fmt.Errorf")];
  const [WRAPPED, CONTEXT] = [
    "exec.Command(a) => git.Run(a)",
    "exec.Command(a) => exec.CommandContext(ctx, a)",
  ];
  const MODE = [{ kind: "int_literal", regex: "^0644$" }, ["save(0644) => save(0o644)"]];
  const CONSTANT = ['fmt.Errorf("no") => fmt.Errorf("no %s", a)'];
  rows("a.go", (code) => `package a\n\nimport "os/exec"\n\nfunc f() {\n\tx := ${code}\n}\n`, [
    ["a ban, however it was fixed", ALL, COMMAND, [WRAPPED], "noctx on"],
    ["the team's own wrapper", ALL, COMMAND, [WRAPPED, WRAPPED, CONTEXT], undefined, "Run"],
    ["an odd first fix", ALL, COMMAND, [WRAPPED, CONTEXT, CONTEXT], "noctx on", "CommandContext"],
    ["a banned type", ALL, { kind: "interface_type" }, ["[]interface{}{} => []string{}"], "modernize/any on"],
    ["a ban on the call around it", ALL, call("old"), ["old([]interface{}{}) => fresh()"], undefined],
    ["a format without arguments", ALL, ERRORF, CONSTANT, "perfsprint/errorf on"],
    [
      "its family switched off",
      config("linters: { default: all, settings: { perfsprint: { error-format: false } } }"),
      ERRORF,
      CONSTANT,
      "perfsprint/errorf off",
    ],
    ["a ban that is wider", ALL, ERRORF, [...CONSTANT, 'fmt.Errorf("%d", a) => fail(a)'], undefined],
    ["a formatter", config("formatters: { enable: [gofumpt] }"), ...MODE, "gofumpt on"],
    ["all linters, but no formatter", ALL, ...MODE, "gofumpt off"],
    [
      "a status code",
      ALL,
      { kind: "int_literal" },
      ["w.WriteHeader(404) => w.WriteHeader(http.StatusNotFound)"],
      "usestdlibvars on",
    ],
  ]);
});

describe("Python", () => {
  const ALL = { "ruff.toml": 'lint.select = ["ALL"]' };
  const RAISE = "raise Failure($_)";
  rows("a.py", (code) => `import os\nimport numpy as np\n${code}\n`, [
    ["a keyword", ALL, { kind: "assert_statement" }, ["assert a => if not a: exit(1)"], "S101 on"],
    ["a call in an assertion", ALL, "old()", ["assert old() => fresh()"], undefined],
    ["a literal message", ALL, "Failure($_)", ['raise Failure("no") => raise Failure(text)'], "EM101 on"],
    ["another exception", ALL, RAISE, ['raise Failure("no") => raise Fatal("no")'], undefined, "Fatal"],
    [
      "the global generator",
      ALL,
      "np.random.choice($_)",
      ["np.random.choice(a) => rng.choice(a)"],
      "NPY002 on",
      ".choice",
    ],
    [
      "a moved name",
      ALL,
      { kind: "dotted_name", regex: "^Mapping$" },
      ["from typing import Any, Mapping => from typing import Any"],
      "UP035 on",
    ],
    [
      "a missing argument",
      ALL,
      "os.makedirs($_)",
      ["os.makedirs(a) => os.makedirs(a, exist_ok=True)"],
      undefined,
    ],
    [
      "pyflakes",
      { ".flake8": "[flake8]\n" },
      "NotImplemented()",
      ["raise NotImplemented() => raise NotImplementedError()"],
      "F901 on",
    ],
  ]);
});

describe("Rust", () => {
  const CRATE = {
    "Cargo.toml":
      '[lints]\nworkspace = true\n[workspace.lints.clippy]\nrestriction = { level = "warn", priority = -1 }\nuse_self = "warn"\nas_conversions = "allow"\n',
  };
  rows("a.rs", (code) => `fn f() { ${code}; }`, [
    [
      "a path that is longer than it need be",
      CRATE,
      "std::env::var($_)",
      ["std::env::var(a) => env::var(a); } use std::env; fn g() { b"],
      "unused_qualifications off",
      "var",
    ],
    [
      "a wrapper for it",
      CRATE,
      "std::env::var($_)",
      ["std::env::var(a) => context.get_env(a)"],
      undefined,
      ".get_env",
    ],
    [
      "a restriction",
      CRATE,
      { kind: "ref_pattern" },
      ["let Some(ref a) = b => let a = c"],
      "ref_patterns on",
    ],
    ["one that is allowed", CRATE, { kind: "type_cast_expression" }, ["a as u8 => a"], "as_conversions off"],
    ["the type's own name", CRATE, "Kind::A", ["Kind::A => Self::A"], "use_self on", "Self"],
    [
      "a chain",
      CRATE,
      "$_.unwrap_or($_)",
      ["a.map(b).unwrap_or(c) => a.map_or(c, b)"],
      "map_unwrap_or off",
      ".map_or",
    ],
  ]);
});

describe("TypeScript", () => {
  const eslint = (config) => ({ ".eslintrc.json": JSON.stringify(config) });
  const NULL = ["$_ != null", ["a != null => a !== null"]];
  rows("a.ts", (code) => code, [
    [
      "a preset's ban",
      eslint({ extends: "@antfu" }),
      "self.$_",
      ["self.a => globalThis.a"],
      "no-restricted-globals on",
    ],
    ["a comparison with null", eslint({ rules: { eqeqeq: 2 } }), ...NULL, "eqeqeq on"],
    [
      "an option that allows it",
      eslint({ rules: { eqeqeq: [2, "always", { null: "ignore" }] } }),
      ...NULL,
      "eqeqeq off",
    ],
    ["a preset that allows it", eslint({ extends: "standard" }), ...NULL, "eqeqeq off"],
    [
      "a plugin's rule",
      eslint({ rules: { "regexp/prefer-regexp-exec": 2 } }),
      "$_.match($_)",
      ["a.match(b) => b.exec(a)"],
      "regexp/prefer-regexp-exec on",
    ],
    [
      "a plugin's preset",
      eslint({ extends: "plugin:unicorn/recommended" }),
      "Array.from($_)",
      ["Array.from(a) => list(a)"],
      "unicorn/prefer-spread on",
    ],
  ]);
});

describe("Java", () => {
  const BYTES = ["$_.getBytes()", ["a.getBytes() => a.getBytes(UTF_8)"]];
  const CASE = ["$_.toLowerCase()", ["a.toLowerCase() => a.toLowerCase(Locale.ROOT)"]];
  const spotbugs = (filter, settings = "") => ({
    "pom.xml": `<artifactId>spotbugs-maven-plugin</artifactId>${settings}`,
    "config/spotbugs/exclude.xml": `<FindBugsFilter>${filter}</FindBugsFilter>`,
  });
  const pmd = (rules) => ({
    "build.gradle": "plugins { id 'pmd' }",
    "config/pmd/rules.xml": `<ruleset>${rules}</ruleset>`,
  });
  const CATEGORY = 'rule ref="category/java/errorprone.xml"';
  rows("A.java", (code) => `class A { void f() { ${code}; } }`, [
    ["SpotBugs", spotbugs(""), ...BYTES, "DM_DEFAULT_ENCODING on"],
    [
      "only its annotations",
      { "build.gradle": 'api "com.github.spotbugs:spotbugs-annotations:4"' },
      ...BYTES,
      undefined,
    ],
    [
      "an excluded pattern",
      spotbugs('<Bug pattern="A,DM_DEFAULT_ENCODING"/>'),
      ...BYTES,
      "DM_DEFAULT_ENCODING off",
    ],
    [
      "an excluded category",
      spotbugs('<Match><Bug category="I18N"/></Match>'),
      ...BYTES,
      "DM_DEFAULT_ENCODING off",
    ],
    [
      "excluded in one class",
      spotbugs('<Match><Class name="B"/><Bug category="I18N"/></Match>'),
      ...BYTES,
      "DM_DEFAULT_ENCODING on",
    ],
    ["a low priority", spotbugs(""), ...CASE, "DM_CONVERT_CASE off"],
    ["a low threshold", spotbugs("", "<threshold>Low</threshold>"), ...CASE, "DM_CONVERT_CASE on"],
    [
      "the team's own encoder",
      spotbugs(""),
      BYTES[0],
      ["a.getBytes() => Encoder.encode(a)"],
      undefined,
      "encode",
    ],
    ["a category of PMD", pmd(`<${CATEGORY}/>`), ...CASE, "UseLocaleWithCaseConversions on"],
    [
      "a rule left out of it",
      pmd(`<${CATEGORY}><exclude name="UseLocaleWithCaseConversions"/></rule>`),
      ...CASE,
      "UseLocaleWithCaseConversions off",
    ],
    [
      "a dropped cause",
      { "pom.xml": "error_prone_core -Xep:UnusedException" },
      "new Error()",
      [
        "try {} catch (Exception e) { throw new Error(); } => try {} catch (Exception e) { throw new Error(e); }",
      ],
      "UnusedException on",
    ],
  ]);
});
