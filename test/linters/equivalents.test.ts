import { describe, expect, test } from "vitest";
import { languages } from "../../src/lang/languages.ts";
import { openLinters } from "../../src/linters/stock.ts";
import { silentLog } from "../../src/log.ts";
import { entriesOf } from "../../src/sources/catalogue/entries.ts";
import { treeOf } from "../support/tree.ts";

/** These cases are about reading configs, so a new entry in the catalogue should change none of them. */
const SAMPLE = `async-array-callback async-promise-executor background-beside-context big-decimal-of-double
  case-change-without-locale dangling-task endless-lines fprintln-of-sprintf http-error-without-return
  is-with-literal lock-across-await map-parse-int mutable-default open-without-truncate partial-write
  remove-new-listener request-without-timeout string-compared-by-identity time-sleep-in-async
  unawaited-return-in-try unclosed-file-stream week-year-in-date`.split(/\s+/);
const entries = languages
  .flatMap((language) => entriesOf(language))
  .filter(({ rule }) => SAMPLE.includes(rule.id));

/** The entries of the catalogue that these configs make needless. */
async function suggest(files, sourcePaths) {
  const warnings = [];
  const log = { ...silentLog, warn: (message) => warnings.push(message) };
  const linters = await openLinters(treeOf(files), sourcePaths, log);
  const skipped = [];
  for (const entry of entries) if ((await linters.stockRuleFor(entry, []))?.isOn) skipped.push(entry.rule.id);
  return { skipped, warnings };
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
      [
        "excluded as `migrate` writes it",
        v2("exclusions: { rules: [{ path: (.+)\\.go$, text: S1038 }] }"),
        [],
      ],
      ["excluded by a regex", v2('exclusions: { rules: [{ text: "S10(38|39)" }] }'), []],
      [
        "excluded for another linter",
        v2("exclusions: { rules: [{ linters: [govet], path: cmd/ }] }"),
        [PRINT],
      ],
      ["excluded paths", v2("exclusions: { paths: [^cmd/] }"), []],
      ["excluded elsewhere", v2("exclusions: { rules: [{ path-except: ^cmd/, text: S1038 }] }"), [PRINT]],
      ["excluded but for tests", v2("exclusions: { rules: [{ path-except: _test.go, text: S1038 }] }"), []],
      ["Staticcheck on its own", workflow("- run: staticcheck ./..."), [PRINT]],
      ["Staticcheck's config", { "staticcheck.conf": 'checks = ["all", "-S1038"]' }, []],
      [
        "a config that a command names",
        {
          Makefile: "lint:\n\tgolangci-lint run -c tools/.golangci.yml",
          "tools/.golangci.yml": "linters: { enable: [contextcheck] }",
        },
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
      ["a rule's option", flat('{ rules: { "@typescript-eslint/return-await": ["error", "never"] } }'), []],
      [
        "an option under a preset",
        flat(
          '{ rules: { "@typescript-eslint/no-misused-promises": [2, { checksVoidReturn: false }] } }, ts.configs.recommendedTypeChecked',
        ),
        [],
      ],
      ["types switched off", flat("ts.configs.strictTypeChecked, ts.configs.disableTypeChecked"), []],
      [
        "types switched off for few files",
        flat('ts.configs.strictTypeChecked, { files: ["**/*.js"], ...ts.configs.disableTypeChecked }'),
        [CALLBACK, RETURN],
      ],
      ["ignored files", flat('base.configs.recommended, { ignores: ["app/"] }'), []],
      ["globalIgnores", flat('globalIgnores(["app/**"]), base.configs.recommended'), []],
      [
        "ignored by one block",
        flat('{ ignores: ["app/**"], rules: { ...base.configs.recommended.rules } }'),
        [],
      ],
      ["a preset's rules", flat("{ rules: base.configs.recommended.rules }"), [EXECUTOR]],
      [
        "a mapped preset",
        flat('...[base.configs.recommended].map((one) => ({ ...one, files: ["*.js"] }))'),
        [],
      ],
      ["a stale legacy file", { ...flat(""), "app/.eslintrc.yml": "extends: eslint:recommended" }, []],
      [
        "values that refer to each other",
        { "eslint.config.js": "const a = [b], b = [a];\nexport default a;" },
        [],
      ],
      [
        "a package of the repository",
        {
          "eslint.config.mjs": 'import { base } from "@team/lint";\nexport default [...base];',
          "lint/package.json": '{ "name": "@team/lint" }',
          "lint/index.js": 'import js from "@eslint/js";\nexport const base = [js.configs.recommended];',
        },
        [EXECUTOR],
      ],
      ["an ignore file", { ".eslintrc.yml": "extends: eslint:recommended", ".eslintignore": "app\n" }, []],
      [
        "oxlint's defaults",
        { "package.json": '{ "scripts": { "lint": "oxlint" } }' },
        [EXECUTOR, "remove-new-listener"],
      ],
      [
        "oxlint's config",
        { ".oxlintrc.json": '{ "plugins": [], "rules": { "eslint/no-async-promise-executor": "allow" } }' },
        [],
      ],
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
      [
        "an override",
        { "biome.json": '{ "overrides": [{ "includes": ["app/**"], "linter": { "enabled": false } }] }' },
        [],
      ],
      [
        "an override of other files",
        { "biome.json": '{ "overrides": [{ "includes": ["test/**"], "linter": { "enabled": false } }] }' },
        [EXECUTOR],
      ],
      ["files that are not linted", { "biome.json": '{ "linter": { "includes": ["**", "!app"] } }' }, []],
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
      ["ignored in these files", lint('select = ["B", "F"]\nper-file-ignores = { "app/*" = ["B"] }'), [IS]],
      ["ignored in other files", lint('select = ["B"]\nper-file-ignores = { "!app/*" = ["B"] }'), [DEFAULT]],
      ["excluded files", { "ruff.toml": 'extend-exclude = ["app/"]' }, []],
      [
        "a command that selects less",
        { ...lint('select = ["B"]'), ...workflow("- run: ruff check --select I .") },
        [],
      ],
      ["a command that selects more", { justfile: "lint:\n  ruff check --select S,F\n" }, [IS, TIMEOUT]],
      [
        "a hook's arguments",
        { ".pre-commit-config.yaml": "repos:\n- hooks:\n  - id: ruff\n    args: [--select, S]\n" },
        [TIMEOUT],
      ],
      ["names and categories", lint('preview = true\nselect = ["mutable-parameter-default"]'), [DEFAULT]],
      [
        "a prefix beats a category",
        lint('preview = true\nselect = ["B"]\nignore = ["suspicious"]'),
        [DEFAULT],
      ],
      ["flake8 alone", { "setup.cfg": "[flake8]\nextend-select =\n  # long lines\n  B950,\n" }, [IS]],
      [
        "flake8's plugins",
        {
          ".flake8": "[flake8]\nper-file-ignores =\n  app/*:F6\n",
          "requirements-dev.txt": "flake8-bugbear\n",
        },
        [DEFAULT],
      ],
      ["Pylint", { ".pylintrc": "[MESSAGES CONTROL]\ndisable = C,\n  W3101\n" }, [IS, DEFAULT]],
      [
        "Pylint with few checks",
        { "pyproject.toml": '[tool.pylint.main]\ndisable = ["all"]\nenable = ["missing-timeout"]' },
        [TIMEOUT],
      ],
      [
        "mypy's optional code",
        { "mypy.ini": "[mypy]\nenable_error_code = deprecated, unused-awaitable\n" },
        [TASK],
      ],
      [
        "a module that mypy ignores",
        { "mypy.ini": "[mypy]\nenable_error_code = unused-awaitable\n[mypy-app.*]\nignore_errors = True\n" },
        [],
      ],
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
      [
        "allowed by rustflags",
        {
          ...CRATE,
          "clippy.toml": "",
          ".cargo/config.toml": '[target.\'cfg(all())\']\nrustflags = ["-A", "clippy::all"]',
        },
        [],
      ],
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

describe("Java's linters", () => {
  const [CASE, STRING, YEAR] = [
    "case-change-without-locale",
    "string-compared-by-identity",
    "week-year-in-date",
  ];
  const gradle = (text) => ({ "build.gradle": `plugins { id "net.ltgt.errorprone" }\n${text}\n` });
  cases(
    ["src/A.java"],
    [
      [
        "only Error Prone's annotations",
        { "pom.xml": "<artifactId>error_prone_annotations</artifactId>" },
        [],
      ],
      ["Error Prone's errors", gradle("options.errorprone.disableAllWarnings = true"), [YEAR]],
      [
        "single checks",
        gradle(
          'disableAllChecks = true\nerror("ReferenceEquality", "MisusedWeekYear")\nargs "-Xep:MisusedWeekYear:OFF"',
        ),
        [STRING],
      ],
      [
        "Checkstyle",
        {
          "config/checkstyle/rules.xml":
            '<module name="Checker"><module name="StringLiteralEquality"/></module>',
        },
        [STRING],
      ],
      [
        "a Checkstyle comment",
        {
          "checkstyle.xml": '<module name="Checker"><!-- <module name="StringLiteralEquality"/> --></module>',
        },
        [],
      ],
      [
        "forbidden-apis",
        {
          "pom.xml": "<artifactId>forbiddenapis</artifactId><bundledSignature>jdk-unsafe</bundledSignature>",
        },
        [CASE],
      ],
    ],
  );
});
