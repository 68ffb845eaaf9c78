import { onceEach } from "../../once.ts";
import { type Ban, type Linter, namesTest } from "../linter.ts";
import { globsTest } from "../patterns.ts";
import { chainOf } from "../project.ts";
import { setsOf } from "../table.ts";
import { entriesOf, itemsAt, listAt, valueAt } from "../values.ts";

const NAMES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];

export const biome: Linter = {
  title: "Biome",
  language: "typescript",
  key: "biome",
  configs: Object.fromEntries(NAMES.map((name) => [name, []])),
  async read({ path: config }, project) {
    const toRoot = "../".repeat(config.split("/").length - 1);
    const chain = await chainOf(config, project, (data) =>
      listAt(data, "extends").flatMap((base) => (base === "//" ? NAMES.map((name) => toRoot + name) : base)),
    );
    /** Version 1 has `include` and `ignore`, and version 2 has `includes` with negations. */
    const testOf = (section: unknown): ((path: string) => boolean) => {
      const globs = [...listAt(section, "includes"), ...listAt(section, "include")];
      const isIgnored = globsTest(config, listAt(section, "ignore"));
      const all = globs.every((glob) => glob.startsWith("!")) ? ["**", ...globs] : globs;
      const isIncluded = globsTest(config, all, valueAt(section, "includes") === undefined);
      return (path) => isIncluded(path) && !isIgnored(path);
    };
    const limits = chain.flatMap(({ data }) => [valueAt(data, "files"), valueAt(data, "linter")].map(testOf));
    const overrides = chain
      .flatMap(({ data }) => itemsAt(data, "overrides"))
      .map((data) => ({ data, covers: testOf(data) }));
    const bansIn = onceEach(bansOf);
    return (path) => {
      const layers = [...chain, ...overrides.filter(({ covers }) => covers(path))].map(({ data }) => data);
      const last = (read: (layer: unknown) => unknown): unknown =>
        layers.map(read).findLast((value) => value !== undefined);
      const isOff = (...keys: string[]): boolean =>
        last((layer) => valueAt(layer, ...keys, "enabled")) === false;
      if (isOff("linter") || isOff("javascript", "linter") || !limits.every((covers) => covers(path)))
        return undefined;
      return {
        isOn(rule, code) {
          const [group = "", ...sets] = setsOf("biome", rule);
          const own = last((layer) => settingOf(layer, rule));
          const isAllowed = listAt(own, "options", "allow").includes(code.replace(/.*\./, ""));
          if (own !== undefined) return (valueAt(own, "level") ?? own) !== "off" && !isAllowed;
          const preset =
            last((layer) => presetOf(valueAt(layer, "linter", "rules", group))) ??
            last((layer) => presetOf(valueAt(layer, "linter", "rules"))) ??
            "recommended";
          return preset === "all" ? group !== "nursery" : sets.some((set) => set === preset);
        },
        bans: layers.flatMap(bansIn),
      };
    };
  },
  lineFor: (rule) => `\`"${rule}": "error"\` to \`linter.rules.${setsOf("biome", rule)[0] ?? "nursery"}\``,
};

/** A rule changes its group when it leaves the nursery, so every group is searched. */
const settingOf = (layer: unknown, rule: string): unknown =>
  entriesOf(valueAt(layer, "linter", "rules"))
    .map(([, group]) => valueAt(group, rule))
    .find(Boolean);

/** Which rules a group, or the whole of `rules`, takes. Nothing where it does not say. */
function presetOf(group: unknown): unknown {
  if (typeof group === "string") return group === "off" ? "none" : "all";
  if (valueAt(group, "all") === true) return "all";
  const recommended = valueAt(group, "recommended");
  return recommended === undefined ? valueAt(group, "preset") : recommended ? "recommended" : "none";
}

function bansOf(layer: unknown): Ban[] {
  return Object.entries({ noRestrictedImports: "paths", noRestrictedGlobals: "deniedGlobals" }).map(
    ([rule, key]) => {
      const banned = valueAt(settingOf(layer, rule), "options", key);
      const names = entriesOf(banned).flatMap(([name, value]) => {
        const members = listAt(value, "importNames");
        return members.length > 0 ? members.map((member) => `${name}.${member}`) : name;
      });
      return { of: rule, names: namesTest([...listAt(banned), ...names]) };
    },
  );
}
