import { describe, expect, test } from "vitest";
import { silentLog } from "../../../src/log.ts";
import { catalogue } from "../../../src/sources/catalogue/source.ts";
import { treeOf } from "../../support/tree.ts";

async function suggest(files, sourcePaths) {
  const warnings = [];
  const log = { ...silentLog, warn: (message) => warnings.push(message) };
  const { candidates, rejected } = await catalogue.suggest({
    snapshot: { tree: treeOf(files), sourcePaths, log },
  });
  return {
    offered: candidates.map(({ rule }) => rule.id),
    rejected,
    skipped: rejected.map(({ id }) => id),
    warnings,
  };
}

/** Each case gives its name, its files and the entries that they make needless. It is also run as Windows saves it. */
function cases(sourcePaths, rows) {
  test.each(rows)("%s", async (_, files, expected) => {
    const saved = Object.entries(files).map(([path, text]) => [
      path,
      `\ufeff${text.replaceAll("\n", "\r\n")}`,
    ]);
    for (const variant of [files, Object.fromEntries(saved)]) {
      expect(await suggest(variant, sourcePaths)).toMatchObject({ skipped: expected, warnings: [] });
    }
  });
}

const workflow = (step) => ({ ".github/workflows/ci.yml": `jobs:\n  lint:\n    steps:\n      ${step}\n` });

test("offers the entries of the languages that are present", async () => {
  const { offered } = await suggest({}, ["a.go", "web/b.jsx", "main.tf"]);
  expect(offered).toEqual(expect.arrayContaining(["return-while-locked", "stateful-shared-regex"]));
  expect(offered).not.toContain("mutable-default");
  expect((await suggest({}, [])).offered).toEqual([]);
});

test("says which linter and which file make an entry needless", async () => {
  const { offered, rejected } = await suggest({ "ruff.toml": 'lint.select = ["B"]' }, ["a.py"]);
  expect(offered).not.toContain("mutable-default");
  expect(rejected).toEqual([
    {
      id: "mutable-default",
      reason: "The repository already enables `B006` in Ruff (ruff.toml), which reports the same.",
    },
  ]);
});

test.each([
  [".golangci.yml", "linters: [", "a.go"],
  ["ruff.toml", "select = [", "a.py"],
  ["biome.json", '{ "linter": ', "a.ts"],
  ["ruff.toml", "#".repeat(2 ** 20 + 1), "a.py"],
])("an unreadable %s costs one warning and skips nothing", async (path, text, source) => {
  expect(await suggest({ [path]: text }, [source])).toMatchObject({
    skipped: [],
    warnings: [expect.stringContaining(path)],
  });
});

describe("golangci-lint", () => {
  const [CONTEXT, PRINT, HTTP] = [
    "background-beside-context",
    "fprintln-of-sprintf",
    "http-error-without-return",
  ];
  const v1 = (text) => ({ ".golangci.yml": text });
  const v2 = (text) => v1(`version: "2"\nlinters:\n  ${text}\n`);
  cases(
    ["cmd/main.go"],
    [
      ["no config, run in CI", workflow("- uses: golangci/golangci-lint-action@v8"), [PRINT]],
      ["only named in a comment", workflow("# - run: golangci-lint run"), []],
      ["v1 defaults", v1("# nothing\n"), [PRINT]],
      [
        "v1 disable-all",
        v1("linters: { disable-all: true, enable: [staticcheck, contextcheck] }"),
        [CONTEXT],
      ],
      ["v1 enable-all", v1("linters: { enable-all: true, disable: [gosimple] }"), [CONTEXT]],
      ["v1 presets replace the defaults", v1("linters: { presets: [bugs] }"), [CONTEXT]],
      ["v1 fast", v1("linters: { enable-all: true, fast: true }"), []],
      ["v1 excluded text", v1("issues: { exclude: [S1038] }"), []],
      [
        "v1 tags",
        v1("linters: { enable: [gocritic] }\nlinters-settings: { gocritic: { enabled-tags: [diagnostic] } }"),
        [PRINT, HTTP],
      ],
      ["v2 defaults", v2("enable: [gocritic]"), [PRINT]],
      ["v2 none", v2("default: none"), []],
      ["v2 all", v2("default: all\n  settings: { gocritic: { enable-all: true } }"), [CONTEXT, PRINT, HTTP]],
      ["v2 checks", v2('settings: { staticcheck: { checks: [all, "-S1*"] } }'), []],
      ["v2 checks of another series", v2('settings: { staticcheck: { checks: [all, "-SA1*"] } }'), [PRINT]],
      ["v2 excluded in tests only", v2("exclusions: { rules: [{ path: _test.go, text: S1038 }] }"), [PRINT]],
      [
        "TOML",
        { ".golangci.toml": 'version = "2"\n[linters]\nenable = ["contextcheck"]\n' },
        [CONTEXT, PRINT],
      ],
      ["a config of other code", { "tools/.golangci.yml": "" }, []],
    ],
  );
});

describe("ESLint", () => {
  const [CALLBACK, EXECUTOR, RETURN] = [
    "async-array-callback",
    "async-promise-executor",
    "unawaited-return-in-try",
  ];
  const flat = (items) => ({
    "eslint.config.js": `import base from "@eslint/js";\nimport ts from "typescript-eslint";\nthrow new Error("run");\nexport default [\n${items}\n];\n`,
  });
  const OFF = 'rules: { "no-async-promise-executor": "off" }';
  cases(
    ["app/a.ts", "app/b.ts", "tool.js"],
    [
      ["a flat preset, never run", flat("base.configs.recommended, ...ts.configs.recommended"), [EXECUTOR]],
      ["typed presets", flat("...ts.configs.strictTypeChecked"), [CALLBACK, RETURN]],
      ["a preset by name", flat('{ extends: ["js/recommended"] }'), [EXECUTOR]],
      ["a comment", flat("// base.configs.recommended"), []],
      ["turned off", flat(`base.configs.recommended, { ${OFF} }`), []],
      [
        "turned off for tests",
        flat(`base.configs.recommended, { files: ["**/*.test.ts"], ${OFF} }`),
        [EXECUTOR],
      ],
      ["turned on for few files", flat('{ files: ["*.js"], extends: [base.configs.recommended] }'), []],
      ["one rule", flat('{ rules: { "@typescript-eslint/return-await": ["error", "always"] } }'), [RETURN]],
      [
        "require",
        {
          "eslint.config.cjs":
            'const u = require("eslint-plugin-unicorn");\nmodule.exports = [u.configs["flat/recommended"]];',
        },
        ["map-parse-int", "remove-new-listener"],
      ],
      [
        "a shared config",
        { "eslint.config.mjs": 'import team from "@antfu/eslint-config";\nexport default team();' },
        [EXECUTOR],
      ],
      [
        "legacy JSON",
        {
          ".eslintrc.json":
            '{\n\t// see http://example.com\n\t"extends": ["eslint:recommended", "plugin:@typescript-eslint/recommended-requiring-type-checking"], /* more */\n}',
        },
        [CALLBACK, EXECUTOR],
      ],
      ["legacy YAML", { ".eslintrc": "rules:\n  no-async-promise-executor: 0\nextends: airbnb-base\n" }, []],
      ["package.json", { "package.json": '{ "eslintConfig": { "extends": "standard" } }' }, [EXECUTOR]],
      [
        "a local base that extends itself",
        {
          ".eslintrc.yml": "extends: ./base.json",
          "base.json": '{ "extends": ["./base.json", "eslint:recommended"] }',
        },
        [EXECUTOR],
      ],
      [
        "a cascade",
        { ".eslintrc.yml": "extends: eslint:recommended", "app/.eslintrc.yml": "env: { node: true }" },
        [EXECUTOR],
      ],
      [
        "a cascade that is cut",
        { ".eslintrc.yml": "extends: eslint:recommended", "app/.eslintrc.yml": "root: true" },
        [],
      ],
    ],
  );
});

describe("Biome", () => {
  const EXECUTOR = "async-promise-executor";
  const rules = (value) => ({ "biome.json": JSON.stringify({ linter: { rules: value } }) });
  cases(
    ["app/a.ts"],
    [
      ["defaults", { "biome.jsonc": "// ours\n{}" }, [EXECUTOR]],
      ["only a formatter", { "biome.json": '{ "linter": { "enabled": false } }' }, []],
      ["not recommended", rules({ recommended: false }), []],
      [
        "no preset, but the group's",
        rules({ preset: "none", suspicious: { preset: "recommended" } }),
        [EXECUTOR],
      ],
      [
        "single rules",
        rules({
          suspicious: { noAsyncPromiseExecutor: { level: "off" } },
          nursery: { noMisusedPromises: "error" },
        }),
        ["async-array-callback"],
      ],
      ["extends the root", { ...rules({ suspicious: "off" }), "app/biome.json": '{ "extends": "//" }' }, []],
    ],
  );
});

describe("Ruff", () => {
  const [TASK, IS, DEFAULT, TIMEOUT, SLEEP] = [
    "dangling-task",
    "is-with-literal",
    "mutable-default",
    "request-without-timeout",
    "time-sleep-in-async",
  ];
  const lint = (text) => ({ "pyproject.toml": `[tool.ruff.lint]\n${text}\n` });
  const hook = (version) => ({
    ".pre-commit-config.yaml": `repos:\n- repo: https://github.com/astral-sh/ruff-pre-commit\n  rev: v${version}\n  hooks:\n  - id: ruff-check\n`,
  });
  cases(
    ["app/a.py"],
    [
      ["not in use", { "pyproject.toml": '[project]\nname = "a"\n' }, []],
      ["only a formatter", workflow("- run: ruff format"), []],
      ["the defaults before 0.16", hook("0.15.2"), [IS]],
      ["the defaults from 0.16", hook("0.16.0"), [IS, DEFAULT, SLEEP]],
      [
        "a locked version",
        { ...lint('extend-select = ["RUF"]'), "uv.lock": 'name = "ruff"\nversion = "0.9.1"\n' },
        [TASK, IS],
      ],
      ["prefixes of other linters", lint('select = ["A", "BLE", "SIM", "FA", "S1"]'), [TIMEOUT]],
      ["all but some", lint('select = ["ALL"]\nignore = ["S", "B006", "ASYNC"]'), [TASK, IS]],
      ["the closer name wins", lint('select = ["B006", "F"]\nignore = ["B", "F"]'), [DEFAULT]],
      [
        "extend, with old keys",
        { "app/ruff.toml": 'extend = "../base.toml"', "base.toml": 'select = ["B"]' },
        [DEFAULT],
      ],
      [
        "the nearest config alone counts",
        { ...lint('select = ["ALL"]'), "app/.ruff.toml": 'lint.select = ["E"]' },
        [],
      ],
    ],
  );
});

describe("Clippy", () => {
  const ALL = ["endless-lines", "lock-across-await", "open-without-truncate", "partial-write"];
  const CRATE = { "Cargo.toml": '[package]\nname = "a"\n' };
  cases(
    ["app/src/lib.rs"],
    [
      ["not in use", { ...CRATE, ...workflow("- run: cargo test") }, []],
      ["run in CI", { ...CRATE, ...workflow("- run: cargo +nightly clippy -- -D warnings") }, ALL],
      ["configured", { ...CRATE, "clippy.toml": "" }, ALL],
      [
        "a group allowed by a flag",
        { ...CRATE, justfile: "lint:\n  cargo clippy -- -A clippy::suspicious\n" },
        ["partial-write"],
      ],
      [
        "the workspace's lints",
        {
          "Cargo.toml":
            '[workspace.lints.clippy]\nawait_holding_lock = "deny"\nall = { level = "allow", priority = -1 }\n',
          "app/Cargo.toml": "[lints]\nworkspace = true\n",
        },
        ["lock-across-await"],
      ],
      [
        "allowed by the crate",
        {
          "app/Cargo.toml": "",
          "clippy.toml": "",
          "app/src/lib.rs": "#![allow(dead_code, clippy::unused_io_amount)]\n",
        },
        ALL.slice(0, 3),
      ],
    ],
  );
});
