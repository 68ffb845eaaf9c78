import { describe, expect, test } from "vitest";
import { compileProblem, hasSyntaxError } from "../../src/engine/engine.ts";
import { languages } from "../../src/lang/languages.ts";
import { linters } from "../../src/linters/linters.ts";
import { matchesOf, sampleOf } from "../../src/linters/sample.ts";
import { checksOf, ruleNamesSchema, setsOf } from "../../src/linters/table.ts";
import { entriesOf } from "../../src/sources/catalogue/entries.ts";

/** These linters select every rule through a group, so a rule without one would never be on. */
const GROUPED = ["biome", "clippy", "pylint", "ruff"];

describe.each(languages.filter(({ id }) => checksOf(id).length > 0))("$title", (language) => {
  const checks = checksOf(language.id);
  const [dialect] = language.dialects;

  test("each query and each regex for declarations finds its example", () => {
    const failing = checks.filter(({ rule, declared, example = "" }) => {
      const sample = sampleOf(dialect, `${example}\n`, []);
      return (
        (rule && (compileProblem(dialect, { rule }) || matchesOf(rule, sample).length === 0)) ||
        (declared && !example.match(declared)) ||
        hasSyntaxError(sample.root)
      );
    });
    expect(failing.map(({ example }) => example)).toEqual([]);
  });

  test("each rule belongs to a linter of the language, and has its group", () => {
    const keys = linters.filter((linter) => linter.language === language.id).map(({ key }) => key);
    const stated = entriesOf(language).map(({ rule }) =>
      ruleNamesSchema.parse(rule.documents[0].metadata?.equivalents ?? {}),
    );
    const strays = [...checks.map((check) => check.in), ...stated]
      .flatMap(Object.entries)
      .filter(
        ([key, rules]) =>
          !keys.includes(key) ||
          (GROUPED.includes(key) && rules.some((rule) => setsOf(key, rule).length === 0)),
      );
    expect(strays).toEqual([]);
  });
});
