import { type Linter, namesTest } from "../linter.ts";
import { globsTest, regexOf, seenFrom } from "../patterns.ts";
import { setsOf } from "../table.ts";
import { entriesOf, isTrue, itemsAt, listAt, valueAt, wordsAt } from "../values.ts";

/** The error codes that an option of their own switches on. */
const OPTIONS: Record<string, string> = { "explicit-any": "disallow_any_explicit" };

/** A rule is an error code. */
export const mypy: Linter = {
  title: "mypy",
  language: "python",
  key: "mypy",
  configs: {
    "mypy.ini": ["mypy"],
    ".mypy.ini": ["mypy"],
    "pyproject.toml": ["tool", "mypy"],
    "setup.cfg": ["mypy"],
  },
  command: /(?<![\w.-])mypy(?![\w.-])/,
  async read({ path: config, data }, project) {
    const files = wordsAt(data, "files");
    const isChecked = globsTest(config, files.length > 0 ? files : ["**"], false);
    const excluded = listAt(data, "exclude").map((source) =>
      regexOf(source.startsWith("(?x)") ? source.replace(/\(\?x\)|\s#.*|\s/g, "") : source),
    );
    const overrides = [
      ...itemsAt(data, "overrides").map((section) => ({ modules: wordsAt(section, "module"), section })),
      ...entriesOf(await project.data(config)).map(([name, section]) => ({
        modules: wordsAt(/^mypy-(.*)/.exec(name)?.[1]),
        section,
      })),
    ].map(({ modules, section }) => ({
      names: namesTest(modules.map((name) => name.replace(/\.\*$/, ""))),
      section,
    }));
    return (file) => {
      const path = seenFrom(config, file);
      const module = path.replace(/^(src|lib)\/|\.pyi?$/g, "").replaceAll("/", ".");
      const sections = [
        data,
        ...overrides.filter(({ names }) => names.test(module)).map(({ section }) => section),
      ];
      const has = (option: string): boolean =>
        isTrue(sections.map((section) => valueAt(section, option)).findLast((value) => value !== undefined));
      const isOn = (rule: string): boolean =>
        sections.reduce<boolean>(
          (wasOn, section) =>
            wordsAt(section, "enable_error_code").includes(rule) ||
            (wasOn && !wordsAt(section, "disable_error_code").includes(rule)),
          OPTIONS[rule] ? has(OPTIONS[rule]) : !setsOf("mypy", rule).includes("optional"),
        );
      return isChecked(file) && !has("ignore_errors") && !excluded.some((regex) => regex.test(path))
        ? { isOn }
        : undefined;
    };
  },
  lineFor: (rule) => (OPTIONS[rule] ? `\`${OPTIONS[rule]} = true\`` : `\`${rule}\` to \`enable_error_code\``),
};
