import type { Linter } from "../linter.ts";
import { globsTest } from "../patterns.ts";
import { setsOf } from "../table.ts";
import { listAt, wordsAt } from "../values.ts";

const REQUIREMENTS = /^(requirements[^/]*(\/[^/]+)?\.(txt|in)|[\w-]+-requirements\.txt|setup\.(cfg|py))$/;

/** Ruff took its codes from flake8 and its plugins, so the two share their names. */
export const flake8: Linter = {
  title: "flake8",
  language: "python",
  key: "ruff",
  configs: {
    ".flake8": ["flake8"],
    "setup.cfg": ["flake8"],
    "tox.ini": ["flake8"],
    "pyproject.toml": ["tool", "flake8"],
  },
  command: /(?<![\w.-])flake8(?![\w.-])/,
  async read({ path: config, data }, project) {
    const files = await Promise.all(
      project.paths.filter((path) => REQUIREMENTS.test(path)).map(project.text),
    );
    const installed = [project.commands, ...files].join("\n").toLowerCase();
    const list = (key: string): string[] =>
      [key, key.replace("-", "_")].flatMap((each) => wordsAt(data, each));
    const isExcluded = globsTest(config, [...list("exclude"), ...list("extend-exclude")]);
    const perFile = [
      ...listAt(data, "per-file-ignores")
        .join("\n")
        .matchAll(/([^\s:]+)\s*:((?:[\s,]*[A-Z]+\d*(?![^\s,]))+)/g),
    ].map(([, globs = "", codes]) => ({
      covers: globsTest(config, wordsAt(globs.replace(/\/\*$/, ""))),
      codes: wordsAt(codes),
    }));
    return (path) => {
      const ignored = [
        ...list("ignore"),
        ...list("extend-ignore"),
        ...perFile.flatMap(({ covers, codes }) => (covers(path) ? codes : [])),
      ];
      const isOn = (code: string): boolean | undefined => {
        const [plugin] = setsOf("flake8", code.replace(/\d+$/, ""));
        if (!plugin || (plugin !== "built-in" && !installed.includes(plugin))) return undefined;
        const longest = (prefixes: string[]): number =>
          Math.max(-1, ...prefixes.filter((prefix) => code.startsWith(prefix)).map(({ length }) => length));
        // Bugbear leaves its opinionated rules, from B900, off.
        const byDefault = list("select").length === 0 && !code.startsWith("B9") ? [""] : list("select");
        return longest([...byDefault, ...list("extend-select")]) > longest(ignored);
      };
      return isExcluded(path) ? undefined : { isOn };
    };
  },
  lineFor: (rule) => `\`${rule}\` to \`extend-select\``,
};

/** It has no config, and rewrites what Ruff's `UP` rules report. */
export const pyupgrade: Linter = {
  title: "pyupgrade",
  language: "python",
  key: "ruff",
  configs: {},
  command: /\bid: pyupgrade\b/,
  read: async () => () => ({ isOn: (code) => code.startsWith("UP") || undefined }),
  lineFor: () => "the hook `pyupgrade`",
};
