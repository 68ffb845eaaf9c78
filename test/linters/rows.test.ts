import { expect, test } from "vitest";
import { dialectOfPath } from "../../src/lang/languages.ts";
import { syntaxOfPath } from "../../src/lang/syntaxes.ts";
import { openLinters } from "../../src/linters/stock.ts";
import { treeOf } from "../support/tree.ts";

async function ask(path, files, query, texts, { apis = [], paths = [] } = {}) {
  const rule = typeof query === "string" ? { pattern: query } : query;
  const candidate = {
    rule: { id: "learned", documents: [{ id: "learned", dialect: dialectOfPath(path), rule }] },
    fixtures: [{ id: "learned", invalid: [texts[0]], valid: [texts[1]] }],
    apis,
  };
  const stock = await (await openLinters(treeOf(files), [path])).stockRuleFor(candidate, paths);
  return stock && `${stock.rule} ${stock.isOn ? "on" : "off"}`;
}

/** Each row gives the rule that covers it, the learned query, its fix, and perhaps configs of its own. */
function rows(path, files, imports, table) {
  test.each(table.map(([expected, ...row]) => [expected, row]))(
    `${path}: %s`,
    async (expected, [query, fix, own = files]) => {
      const texts = fix.split(" ==> ").map((body) => syntaxOfPath(path).sample({ imports, body }));
      expect(await ask(path, own, query, texts)).toBe(expected);
    },
  );
}

const RUFF = { "ruff.toml": 'lint.select = ["ALL"]' };
const starting = (kind, regex) => ({ kind, regex: `^${regex}` });

rows(
  "a.go",
  { ".golangci.yml": 'version: "2"\nlinters: { enable: [gosec] }' },
  [],
  [
    [
      "govet/unusedresult on",
      starting("call_expression", "fmt"),
      'fmt.Errorf("%d", a) ==> return fmt.Errorf("%d", a)',
    ],
    [
      "gosec/G124 on",
      { kind: "composite_literal" },
      "c := &http.Cookie{Name: a} ==> c := &http.Cookie{Name: a, SameSite: b}",
    ],
    [
      "staticcheck/S1032 on",
      starting("call_expression", "sort.Sort"),
      "sort.Sort(sort.StringSlice(a)) ==> sort.Strings(a)",
    ],
    ["revive/deep-exit off", starting("call_expression", "log"), "log.Fatal(err) ==> return err"],
  ],
);

rows(
  "a.py",
  RUFF,
  ["import logging", "import re", "from typing import Any"],
  [
    ["B034 on", "re.sub($$$)", "re.sub(a, b, c, re.I) ==> re.sub(a, b, c, flags=re.I)"],
    ["LOG015 on", "logging.debug($_)", "logging.debug(a) ==> LOGGER.debug(a)"],
    ["PTH123 on", "open($_)", "f = open(a) ==> f = a.open()"],
    ["PD011 on", "$_.values", "a = b[c].values ==> a = b[c].to_numpy()"],
    ["UP032 on", "$_.format($_)", 'a = "{}".format(b) ==> a = str(b)'],
    [
      "explicit-any on",
      starting("type", "Any"),
      "a: Any = b ==> a: object = b",
      { "mypy.ini": "[mypy]\ndisallow_any_explicit = True" },
    ],
    [
      "explicit-any off",
      starting("type", "Any"),
      "a: Any = b ==> a: object = b",
      { "mypy.ini": "[mypy]\nstrict = True" },
    ],
  ],
);

rows(
  "a.rs",
  { "Cargo.toml": '[lints.clippy]\nimplicit_clone = "warn"' },
  [],
  [
    ["implicit_clone on", "$_.to_vec()", "let a = b.to_vec(); ==> let a = b.clone();"],
    ["as_conversions off", "$_ as f64", "let a = b as f64; ==> let a = f64::from(b);"],
    ["unused_io_amount on", "$_.write($_)", "a.write(b)?; ==> a.write_all(b)?;"],
    [
      "unused_qualifications off",
      "std::convert::Into::into",
      "a.map(std::convert::Into::into); ==> a.map(Into::into);",
    ],
  ],
);

rows(
  "A.java",
  { "pom.xml": "<spotbugs.onlyAnalyze>a.*</spotbugs.onlyAnalyze>" },
  [],
  [
    ["DM_CONVERT_CASE off", "$_.toUpperCase()", "a = b.toUpperCase(); ==> a = b.toUpperCase(Locale.ROOT);"],
    [
      "OS_OPEN_STREAM on",
      "new FileReader($_)",
      "Reader a = new FileReader(b); ==> try (Reader a = new FileReader(b)) {}",
    ],
    [
      "OS_OPEN_STREAM on",
      "new FileReader($_)",
      "Reader a = new FileReader(b); ==> Reader a = new FileReader(b); a.close();",
    ],
    ["RR_NOT_CHECKED on", "$_.read($_)", "a.read(b); ==> a.readFully(b);"],
  ],
);

const extending = (module, value) => ({
  "eslint.config.js": `import a from "${module}";\nexport default [${value}];`,
});

rows(
  "a.js",
  {},
  [],
  [
    [
      "e18e/prefer-date-now on",
      "new Date()",
      "a = +new Date(); ==> a = Date.now();",
      extending("@e18e/eslint-plugin", "a.configs.recommended"),
    ],
    [
      "unicorn/no-array-for-each on",
      "$_.forEach($_)",
      "a.forEach(b); ==> for (const c of a) b(c);",
      extending("eslint-config-webpack", "a"),
    ],
  ],
);

test("a fix may import the banned name from another module", async () => {
  const texts = ["typing", "collections.abc"].map((module) => `from ${module} import Iterable\n`);
  const apis = [{ name: "Iterable", module: "typing", role: "banned" }];
  expect(await ask("a.py", RUFF, { kind: "import_from_statement" }, texts, { apis })).toBe("UP035 on");
});

test("a rule is off where its linter skips most files of the mistake", async () => {
  const files = { "ruff.toml": 'exclude = ["vendor"]\nlint.select = ["ALL"]' };
  const paths = ["a.py", "vendor/b.py", "vendor/c.py"];
  expect(await ask("a.py", files, "eval($_)", ["eval(a)", "load(a)"], { paths })).toBe("S307 off");
});
