import type { Config } from "../linter.ts";
import { globsTest } from "../patterns.ts";
import type { Project } from "../project.ts";
import { Foreign } from "../script.ts";
import { entriesOf, isMap, itemsAt, listAt, valueAt } from "../values.ts";

/** One step of a config of ESLint or oxlint: a preset, or an object of settings. Later steps win. */
export interface Step {
  covers(path: string): boolean;
  preset?: string;
  /** By the rule's plain name: its level, and then its options. */
  rules: Map<string, unknown[]>;
  settings?: unknown;
}

export interface Steps {
  steps: Step[];
  /** Tests for the files that are not linted at all. */
  ignores: ((path: string) => boolean)[];
}

const MAX_STEPS = 1000;

/** One spelling for `@typescript-eslint/x`, `ts/x` and oxlint's `typescript/x`. */
const plainRule = (rule: string): string =>
  rule
    .replace(/^eslint\//, "")
    .replace(/^(typescript(-eslint)?|ts)\//, "@typescript-eslint/")
    .replace(/^node\//, "n/")
    .replace(/^import-x\//, "import/");

/** One spelling for `plugin:unicorn/recommended` and `eslint-plugin-unicorn/configs/flat/recommended`. */
const plainPreset = (written: string): string =>
  written
    .replace(/^(eslint:|(@eslint\/)?js\/)/, "eslint/")
    .replace(
      /^plugin:|eslint-(config|plugin)-|\/(eslint-(config|plugin)|configs|flat|default|rules|antfu)(?=\/|$)/g,
      "",
    )
    .replace(/^@typescript-eslint\//, "typescript-eslint/")
    .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** A flat config's globs are anchored, and its `ignores` on their own apply to everything. */
export async function stepsOf(configs: readonly Config[], project: Project, isFlat: boolean): Promise<Steps> {
  const result: Steps = { steps: [], ignores: [] };
  const visit = async (value: unknown, chain: string[], outer: Step["covers"]): Promise<void> => {
    const [config = "", file = config] = [chain[0], chain.at(-1)];
    if (result.steps.length > MAX_STEPS) return;
    if (Array.isArray(value)) {
      for (const item of value) await visit(item, chain, outer);
    } else if (typeof value === "string" || value instanceof Foreign) {
      const name = typeof value === "string" ? value : value.name;
      const own = project.resolve(file, name);
      if (!own) result.steps.push({ covers: outer, preset: plainPreset(name), rules: new Map() });
      else if (!chain.includes(own)) await visit(await project.data(own), [...chain, own], outer);
    } else if (isMap(value)) {
      const test = (...keys: string[]): Step["covers"] =>
        globsTest(
          config,
          keys.flatMap((key) => listAt(value, key)),
          !isFlat,
        );
      const [isIncluded, isExcluded] = [test("files"), test("ignores", "excludedFiles")];
      const has = (key: string): boolean => valueAt(value, key) !== undefined;
      const isOnlyIgnores = !["files", "rules", "extends", "languageOptions"].some(has);
      result.ignores.push(isOnlyIgnores ? test("ignores", "ignorePatterns") : test("ignorePatterns"));
      // Globs that are computed cannot be read. Most such blocks are for tests or scripts.
      const covers = (path: string): boolean =>
        outer(path) && (!has("files") || isIncluded(path)) && !isExcluded(path);
      const rules = valueAt(value, "rules");
      const bases = [valueAt(value, "extends"), rules instanceof Foreign ? rules : valueAt(rules, "extends")];
      await visit(bases, chain, covers);
      const entries = entriesOf(rules).map(([name, setting]) => [plainRule(name), itemsAt(setting)] as const);
      result.steps.push({ covers, rules: new Map(entries), settings: value });
      await visit(valueAt(value, "overrides"), chain, covers);
    }
  };
  for (const { path, data } of configs) await visit(data, [path], () => true);
  return result;
}
