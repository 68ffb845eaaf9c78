import { posix } from "node:path";
import { onceEach } from "../../once.ts";
import { type Ban, type Config, type Linter, namesTest, type Setup, type SetupOf } from "../linter.ts";
import { globsTest, regexOf } from "../patterns.ts";
import type { Project } from "../project.ts";
import { setsOf } from "../table.ts";
import { entriesOf, itemsAt, listAt, namesIn, valueAt } from "../values.ts";
import { type Step, type Steps, stepsOf } from "./eslint-config.ts";

const FLAT = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((end) => `eslint.config.${end}`);
const LEGACY = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((end) => `.eslintrc${end}`);

const isLevelOn = (level: unknown): boolean => ["warn", "error", "deny", 1, 2].some((each) => each === level);
const pluginOf = (rule: string): string => rule.slice(0, Math.max(0, rule.lastIndexOf("/")));
const lineFor = (rule: string): string => `\`"${rule}": "error"\` to \`rules\``;

/** The options with which a rule that is on lets the code pass. */
const SILENCERS: Record<string, (option: unknown, code: string, next: unknown) => boolean> = {
  eqeqeq: (option, code, next) =>
    /\bnull\b/.test(code) &&
    (option === "smart" || option === "allow-null" || valueAt(next, "null") === "ignore"),
  "no-console": (option, code) => listAt(option, "allow").includes(code.replace("console.", "")),
  "@typescript-eslint/return-await": (option) => option === "never",
  "@typescript-eslint/no-misused-promises": (option) =>
    [valueAt(option, "checksVoidReturn"), valueAt(option, "checksVoidReturn", "arguments")].includes(false),
};

export const eslint: Linter = {
  title: "ESLint",
  language: "typescript",
  key: "eslint",
  configs: {
    ...Object.fromEntries([...FLAT, ...LEGACY].map((name) => [name, []])),
    "package.json": ["eslintConfig"],
  },
  async read(config, project) {
    const isFlat = FLAT.includes(posix.basename(config.path));
    if (!isFlat && project.above(config.path, FLAT).length > 0) return undefined;
    const found = await stepsOf(isFlat ? [config] : await cascadeOf(config, project), project, isFlat);
    for (const path of isFlat ? [] : project.above(config.path, [".eslintignore"])) {
      found.ignores.push(globsTest(path, (await project.text(path))?.match(/^[^#\s].*/gm) ?? []));
    }
    const presets = found.steps.flatMap(({ preset }) => preset ?? []);
    const plugins = new Set([
      "",
      ...presets.flatMap((preset) => [
        pluginOf(preset),
        `@${pluginOf(preset)}`,
        ...setsOf("eslint-plugins", preset),
      ]),
      ...found.steps.flatMap(({ rules, settings }) => [
        ...[...rules.keys()].map(pluginOf),
        ...listAt(settings, "plugins"),
        ...entriesOf(valueAt(settings, "plugins")).map(([name]) => name),
      ]),
    ]);
    const hasTypes =
      presets.some((preset) => /(?<!disable)-type-check/.test(preset)) ||
      found.steps.some(({ settings }) => {
        const options = valueAt(valueAt(settings, "languageOptions") ?? settings, "parserOptions");
        return valueAt(options, "project") || valueAt(options, "projectService");
      });
    return setupsOf(found, (rule) =>
      plugins.has(pluginOf(rule)) && (hasTypes || !setsOf("eslint", rule).includes("typed"))
        ? false
        : undefined,
    );
  },
  lineFor,
};

export const oxlint: Linter = {
  title: "oxlint",
  language: "typescript",
  key: "eslint",
  configs: { ".oxlintrc.json": [], ".oxlintrc.jsonc": [], "oxlint.config.ts": [] },
  command: /\boxlint(?![\w-]|":)/,
  async read(config, project) {
    const found = await stepsOf([config], project, false);
    const last = (...keys: string[]): unknown =>
      found.steps.map(({ settings }) => valueAt(settings, ...keys)).findLast((value) => value !== undefined);
    const plugins = ["", ...listAt(last("plugins") ?? ["typescript", "unicorn"])];
    const hasTypes = last("options", "typeAware") === true || project.commands.includes("--type-aware");
    return setupsOf(found, (rule) => {
      const [category] = setsOf("oxlint", rule);
      if (!category || (!hasTypes && setsOf("eslint", rule).includes("typed"))) return undefined;
      const plugin = pluginOf(rule).replace("@typescript-eslint", "typescript");
      return (
        plugins.includes(plugin) &&
        isLevelOn(last("categories", category) ?? Number(category === "correctness"))
      );
    });
  },
  lineFor,
};

/** A legacy config adds to those of the folders above, up to the one that is the root. */
async function cascadeOf(config: Config, project: Project): Promise<Config[]> {
  const configs = [config];
  for (const path of project.above(config.path, LEGACY)) {
    if (valueAt(configs[0]?.data, "root") === true) break;
    if (posix.dirname(path) !== posix.dirname(config.path))
      configs.unshift({ path, data: await project.data(path) });
  }
  return configs;
}

/** `byDefault` answers for a rule of which no step speaks. */
function setupsOf({ steps, ignores }: Steps, byDefault: (rule: string) => boolean | undefined): SetupOf {
  const bansIn = onceEach(bansOf);
  return (path): Setup | undefined => {
    if (ignores.some((isIgnored) => isIgnored(path))) return undefined;
    const own = steps.filter(({ covers }) => covers(path));
    const settingsOf = (rule: string): unknown[][] => own.flatMap((step) => settingIn(step, rule));
    return {
      isOn(rule, code) {
        const settings = settingsOf(rule);
        if (settings.length === 0) return byDefault(rule);
        // A step that gives only a level keeps the earlier options.
        const [, option, next] = settings.findLast(({ length }) => length > 1) ?? [];
        return isLevelOn(settings.at(-1)?.[0]) && !SILENCERS[rule]?.(option, code, next);
      },
      bans: own.flatMap((step) =>
        bansIn(step).filter(
          ({ of: rule }) => settingsOf(rule).findLast(({ length }) => length > 1) === step.rules.get(rule),
        ),
      ),
    };
  };
}

function settingIn({ preset, rules }: Step, rule: string): unknown[][] {
  const own = rules.get(rule);
  if (preset === undefined) return own ? [own] : [];
  const sets = setsOf("eslint", rule);
  if (preset.endsWith("/disable-type-checked")) return sets.includes("typed") ? [["off"]] : [];
  const isAll = preset === `${pluginOf(rule).replace("@", "") || "eslint"}/all`;
  if (!isAll && !sets.includes(preset)) return [];
  if (rule === "eqeqeq" && setsOf("eslint", "allow-null").includes(preset)) return [["error", "allow-null"]];
  const allow = rule === "no-console" ? setsOf("eslint-console", preset) : [];
  return [allow.length > 0 ? ["error", { allow }] : ["error"]];
}

function bansOf({ preset, rules }: Step): Ban[] {
  if (preset !== undefined)
    return [{ of: "no-restricted-globals", names: namesTest(setsOf("eslint-globals", preset)) }];
  return [...rules].flatMap(([rule, [, ...options]]): Ban[] => {
    const under = (key: string): unknown[] => options.flatMap((option) => itemsAt(option, key));
    if (/no-restricted-(imports|modules|require|globals)$/.test(rule)) {
      const patterns = under("patterns").flatMap((each) =>
        namesIn([each], "group").map((name) => ({ name, importNames: listAt(each, "importNames") })),
      );
      const names = [...options, ...under("paths"), ...under("globals"), ...patterns].flatMap((item) => {
        const members = listAt(item, "importNames");
        return namesIn([item], "name").flatMap((name) =>
          members.length > 0 ? members.map((member) => `${name}.${member}`) : name,
        );
      });
      const regexes = under("patterns").flatMap((each) => listAt(each, "regex").map(regexOf));
      return [namesTest(names), ...regexes].map((test) => ({ of: rule, names: test }));
    }
    if (rule === "no-restricted-properties") {
      const names = options.map((each) =>
        [listAt(each, "object").join(), ...listAt(each, "property")].join("."),
      );
      return [{ of: rule, names: namesTest(names.filter(Boolean)) }];
    }
    return rule === "no-restricted-syntax"
      ? [{ of: rule, names: namesTest(namesIn(options, "selector").flatMap(namesInSelector)) }]
      : [];
  });
}

/** The name that a selector bans, where it tests names alone, as `[object.name='a'][property.name='b']` does. */
function namesInSelector(selector: string): string[] {
  const tests = [...selector.matchAll(/\[([\w.]+)\s*=\s*["']?([\w$]+)["']?\]/g)];
  const named = (key: RegExp): string => tests.find(([, path = ""]) => key.test(path))?.[2] ?? "";
  const parts = [named(/^(callee\.)?(object\.)?name$/), named(/^(callee\.)?property\.name$/)];
  const isPlain = parts.filter(Boolean).length === selector.split("[").length - 1 && !selector.includes(":");
  return isPlain && tests.length > 0 ? [parts.join(".").replace(/\.$/, "")] : [];
}
