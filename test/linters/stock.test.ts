import { describe, expect, test } from "vitest";
import { dialectOfPath } from "../../src/lang/languages.ts";
import { openLinters } from "../../src/linters/stock.ts";
import { treeOf } from "../support/tree.ts";

/** A learned candidate: its query, one real fix, and perhaps more cases. */
function candidateOf(path, rule, before, after, ...others) {
  const document = {
    id: "learned",
    dialect: dialectOfPath(path),
    rule: typeof rule === "string" ? { pattern: rule } : rule,
  };
  return {
    rule: { id: "learned", documents: [document] },
    fixtures: [{ id: "learned", invalid: [before, ...others], valid: [after] }],
  };
}

async function ask(files, path, mistake, paths = []) {
  const sources = [path, ...Object.keys(files).filter((each) => each.startsWith("lib/"))];
  return (await openLinters(treeOf(files), sources)).stockRuleFor(candidateOf(path, ...mistake), paths);
}

/** Each row gives its name, the repository's files, the mistake, and the rule that covers it or nothing. */
function rows(path, table) {
  test.each(table)("%s", async (_, files, mistake, expected) => {
    const stock = await ask(files, path, mistake);
    expect(stock && `${stock.rule} ${stock.isOn ? "on" : "off"}`).toBe(expected);
  });
}

describe("Go", () => {
  const config = (text = "") => ({ ".golangci.yml": `version: "2"\nlinters:\n  ${text}\n` });
  const file = (module, body) => `package a\n\nimport ${module}\n\nfunc f() {\n\t${body}\n}\n`;
  const call = (callee) => ({ kind: "call_expression", regex: `^${callee}\\(` });
  const swap = (module, from, to) => [
    call(from),
    file(module, `x := ${from}(p)`),
    file('"os"', `x := ${to}(p)`),
  ];
  const unchecked = (callee) => [
    call(callee),
    file('"os"', `${callee}()`),
    file('"os"', `if err := ${callee}(); err != nil {}`),
  ];
  const IOUTIL = swap('old "io/ioutil"', "old.ReadFile", "os.ReadFile");
  const OWN = swap('"example.com/app/lib/types"', "types.Old", "os.New");
  const DEPRECATED = { "lib/types/a.go": "package types\n\n// Deprecated: use New.\nfunc Old() {}\n" };
  rows("a.go", [
    ["a deprecation under an alias", config(), IOUTIL, "staticcheck/SA1019 on"],
    ["a linter that is not run", {}, IOUTIL, undefined],
    ["the team's own choice", config("default: all"), swap('"os"', "os.Create", "os.OpenFile"), undefined],
    ["an unchecked error", config(), unchecked("file.Close"), "errcheck on"],
    [
      "an error that may go unchecked",
      config("exclusions: { presets: [std-error-handling] }"),
      unchecked("file.Close"),
      "errcheck off",
    ],
    [
      "another call, whose error is checked",
      config(),
      [call("save"), file('"os"', "save()"), file('"os"', "err := store()")],
      undefined,
    ],
    [
      "a body left open",
      config("enable: [bodyclose]"),
      [
        call("c.Do"),
        file('"os"', "r, err := c.Do(q)"),
        file('"os"', "r, err := c.Do(q)\n\tdefer r.Body.Close()"),
      ],
      "bodyclose on",
    ],
    [
      "a client left open",
      config("default: all"),
      [call("open"), file('"os"', "c, err := open()"), file('"os"', "c, err := open()\n\tdefer c.Close()")],
      undefined,
    ],
    [
      "depguard",
      config(
        "enable: [depguard]\n  settings: { depguard: { rules: { main: { deny: [{ pkg: example.com/app }] } } } }",
      ),
      OWN,
      "depguard on",
    ],
    [
      "depguard for tests",
      config(
        "enable: [depguard]\n  settings: { depguard: { rules: { main: { files: [$test], deny: [{ pkg: example.com/app }] } } } }",
      ),
      OWN,
      undefined,
    ],
    [
      "forbidigo",
      config("enable: [forbidigo]\n  settings: { forbidigo: { forbid: [{ pattern: '^types\\.O' }] } }"),
      OWN,
      "forbidigo on",
    ],
    ["a deprecated declaration", { ...config(), ...DEPRECATED }, OWN, "staticcheck/SA1019 on"],
    [
      "its namesake in another package",
      { ...config(), "lib/other/a.go": DEPRECATED["lib/types/a.go"] },
      OWN,
      undefined,
    ],
    [
      "a deprecation that is excluded",
      { ...config("exclusions: { rules: [{ text: 'SA1019:.*types\\.Old' }] }"), ...DEPRECATED },
      OWN,
      "staticcheck/SA1019 off",
    ],
  ]);
});

describe("TypeScript", () => {
  const eslint = (rules, more) => ({ ".eslintrc.json": JSON.stringify({ rules, ...more }) });
  const LOG = ["console.log($$$)", "console.log(a);", "log(a);"];
  const AWAIT = ["save()", "async function f() { save(); }", "async function f() { await save(); }"];
  const GET = ["get($$$)", 'import { get } from "lodash";\nget(a, b);', "a[b];"];
  const NULL = [
    "$_.match($_)",
    "const m = s.match(r);\nuse(m[1]);",
    "const m = s.match(r);\nif (m) use(m[1]);",
  ];
  const STRICT = {
    "tsconfig.json": '{ "extends": "./base" }',
    "base.json": '{ "compilerOptions": { "strict": true } }',
  };
  rows("a.ts", [
    [
      "a fix that uses an allowed method",
      eslint({}, { extends: "@antfu" }),
      [...LOG.slice(0, 2), "console.warn(a);"],
      "no-console on",
    ],
    ["a shared config", eslint({}, { extends: "airbnb" }), LOG, "no-console on"],
    ["an allowed method", eslint({ "no-console": [2, { allow: ["log"] }] }), LOG, "no-console off"],
    [
      "a rule that needs types, without them",
      eslint({}, { plugins: ["@typescript-eslint"] }),
      AWAIT,
      undefined,
    ],
    [
      "and with them",
      eslint({}, { extends: "plugin:@typescript-eslint/recommended-type-checked" }),
      AWAIT,
      "@typescript-eslint/no-floating-promises on",
    ],
    [
      "a style that the fix mended in passing",
      eslint({ "no-var": 2 }),
      ["old()", "var a = old();", "const a = fresh();"],
      undefined,
    ],
    [
      "a mistake that the fix kept",
      eslint({ "no-console": 2 }),
      ["console.log($_)", "console.log(a);", "console.log(a, b);"],
      undefined,
    ],
    [
      "only the first of its cases",
      eslint({ "no-console": 2 }),
      ["$_.log($$$)", ...LOG.slice(1), "a.log(b);", "c.log(d);"],
      undefined,
    ],
    [
      "a restricted import",
      eslint({ "no-restricted-imports": [2, { paths: [{ name: "lodash", importNames: ["get"] }] }] }),
      GET,
      "no-restricted-imports on",
    ],
    [
      "another name of that module",
      eslint({ "no-restricted-imports": [2, { paths: [{ name: "lodash", importNames: ["set"] }] }] }),
      GET,
      undefined,
    ],
    [
      "a restricted property",
      eslint({ "no-restricted-properties": [2, { object: "console", property: "log" }] }),
      LOG,
      "no-restricted-properties on",
    ],
    [
      "a selector",
      eslint({ "no-restricted-syntax": [2, "CallExpression[callee.property.name='log']"] }),
      LOG,
      "no-restricted-syntax on",
    ],
    [
      "Biome's ban",
      {
        "biome.json":
          '{ "linter": { "rules": { "style": { "noRestrictedImports": { "level": "error", "options": { "paths": { "lodash": "No" } } } } } } }',
      },
      GET,
      "noRestrictedImports on",
    ],
    ["a null check that tsc forces", STRICT, NULL, "strictNullChecks on"],
    ["one that it cannot know of", STRICT, NULL.map((code) => code.replace("match", "lookup")), undefined],
  ]);
});

describe("Python", () => {
  const ruff = (text) => ({ "ruff.toml": `[lint]\n${text}\n` });
  const RUN = ["subprocess.run($_)", "import subprocess\nsubprocess.run(a)\n"];
  rows("a.py", [
    [
      "a family of names",
      ruff('select = ["UP"]'),
      ["t.$_", "import typing as t\na: t.List\n", "a: list\n", "import typing as t\na: t.Optional\n"],
      "UP006 on",
    ],
    [
      "the argument that the rule asks for",
      ruff('select = ["PL"]'),
      [...RUN, "import subprocess\nsubprocess.run(a, check=True)\n"],
      "PLW1510 on",
    ],
    ["a wrapper, which it does not ask for", ruff('select = ["PL"]'), [...RUN, "run_tool(a)\n"], undefined],
    [
      "banned-api",
      ruff('select = ["TID"]\nflake8-tidy-imports.banned-api."subprocess.run".msg = "No"'),
      [...RUN, "run_tool(a)\n"],
      "TID251 on",
    ],
    [
      "an unawaited coroutine",
      { "mypy.ini": "[mypy]\n" },
      ["$_.pong()", "async def f():\n  a.pong()\n", "async def f():\n  await a.pong()\n"],
      "unused-coroutine on",
    ],
    [
      "a blocking call",
      { "mypy.ini": "[mypy]\n" },
      ["$_.read()", "async def f():\n  a.read()\n", "async def f():\n  await a.aread()\n"],
      undefined,
    ],
  ]);
});

describe("Rust", () => {
  const CRATE = { "Cargo.toml": "[package]\n" };
  const fix = (from, to) => [from, `fn f() { ${from}; }`, `fn f() { ${to}; }`];
  const DEPRECATED = { ...CRATE, "lib/a.rs": "impl Layer {\n  #[deprecated]\n  pub fn new() {}\n}" };
  rows("a.rs", [
    ["a dropped result", CRATE, fix("a.flush()", "a.flush()?"), "unused_must_use on"],
    [
      "a disallowed method",
      { ...CRATE, "clippy.toml": 'disallowed-methods = [{ path = "std::path::Path::exists" }]' },
      fix("a.exists()", "a.try_exists()"),
      "disallowed_methods on",
    ],
    [
      "the constructor of another type",
      { ...CRATE, "clippy.toml": 'disallowed-methods = ["std::process::Command::new"]' },
      fix("app::Job::new()", "app::job()"),
      undefined,
    ],
    ["a restriction", { ...CRATE, "clippy.toml": "" }, fix("a.unwrap()", "a?"), "unwrap_used off"],
    ["a deprecated constructor", DEPRECATED, fix("Layer::new()", "Layer::with(a)"), "deprecated on"],
    ["that of another type", DEPRECATED, fix("Stack::new()", "Stack::with(a)"), undefined],
  ]);
});

describe("Java", () => {
  const fix = (from, to) => [
    from,
    ...[from, to].map((code) => `import a.b.Lists;\nclass A { Object a = ${code}; }`),
  ];
  const checkstyle = (name, key, value) => ({
    "checkstyle.xml": `<module name="${name}"><property name="${key}" value="${value}"/></module>`,
  });
  const signatures = (text) => ({ "pom.xml": "forbiddenapis", "config/forbidden/signatures.txt": text });
  const LISTS = fix("Lists.of(a)", "List.of(a)");
  rows("A.java", [
    ["IllegalImport", checkstyle("IllegalImport", "illegalPkgs", "sun, a.b"), LISTS, "IllegalImport on"],
    [
      "a line's regex",
      checkstyle("RegexpSingleline", "format", "Lists\\.of\\("),
      LISTS,
      "RegexpSingleline on",
    ],
    ["a signature", signatures("@defaultMessage No\na.b.Lists#of(**)\n"), LISTS, "signatures on"],
    ["one overload", signatures("a.b.Clock#now()\n"), fix("clock.now()", "clock.now(zone)"), "signatures on"],
  ]);
});

describe("the answer", () => {
  const SHA = ["hashlib.sha1($_)", "import hashlib\nhashlib.sha1(a)\n", "digest(a)\n"];

  test("says which line would switch a rule on", async () => {
    expect(await ask({ "pyproject.toml": "[tool.ruff]\n" }, "a.py", SHA)).toEqual({
      linter: "Ruff",
      rule: "S324",
      isOn: false,
      advice: 'To switch it on, add `"S324"` to `lint.extend-select` in pyproject.toml.',
    });
    expect(
      (await ask({ "ruff.toml": '[lint]\nselect = ["S"]\nignore = ["S324"]\n' }, "a.py", SHA)).advice,
    ).toBe("To switch it on, change line 3 of ruff.toml, which turns it off or limits it.");
  });

  test("is for the files of the mistake", async () => {
    const files = { "ruff.toml": 'exclude = ["tools"]\nlint.select = ["S"]' };
    expect(await ask(files, "a.py", SHA, ["a.py"])).toMatchObject({ isOn: true });
    expect(await ask(files, "a.py", SHA, ["tools/b.py", "README.md"])).toBeUndefined();
  });
});

test("knows the names that stand in a config", async () => {
  const files = {
    ".golangci.yml": "linters:\n  settings:\n    forbidigo: { forbid: ['^os\\.Create$'] }\n# os.Open\n",
    "pyproject.toml":
      '[project]\nname = "tornado"\n[tool.ruff.lint.flake8-tidy-imports.banned-api]\n"os.system".msg = "No"\n',
  };
  const { names } = await openLinters(treeOf(files), ["a.go", "a.py"]);
  const words = ["os.Create", "Create", "os.system", "os.Open", "Creat", "settings", "tornado", "*"];
  expect(words.filter(names)).toEqual(words.slice(0, 3));
});
