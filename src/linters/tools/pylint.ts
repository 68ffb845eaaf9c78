import type { Linter } from "../linter.ts";
import { globsTest, regexOf, seenFrom } from "../patterns.ts";
import { setsOf } from "../table.ts";
import { entriesOf, wordsAt } from "../values.ts";

export const pylint: Linter = {
  title: "Pylint",
  language: "python",
  key: "pylint",
  configs: {
    ".pylintrc": [],
    pylintrc: [],
    "pylintrc.toml": ["tool", "pylint"],
    "pyproject.toml": ["tool", "pylint"],
  },
  command: /(?<![\w.-])pylint(?![\w.:\]-])/,
  async read({ path: config, data }) {
    // Pylint takes an option from any section.
    const sections = [data, ...entriesOf(data).map(([, section]) => section)];
    const list = (key: string): string[] => sections.flatMap((section) => wordsAt(section, key));
    const isIgnored = globsTest(config, list("ignore"));
    const ignoredPaths = list("ignore-paths").map((source) => regexOf(`^(?:${source})`));
    const isOn = (rule: string): boolean => {
      const [id = ""] = setsOf("pylint", rule);
      const precision = (key: string): number =>
        ["all", id[0], id, rule].findLastIndex((name) => name && list(key).includes(name));
      return precision("enable") >= precision("disable");
    };
    return (path) =>
      isIgnored(path) || ignoredPaths.some((regex) => regex.test(seenFrom(config, path)))
        ? undefined
        : { isOn };
  },
  lineFor: (rule) => `\`${rule}\` to \`enable\``,
};
