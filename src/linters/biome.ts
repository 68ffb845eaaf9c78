import { posix } from "node:path";
import type { Equivalent, Project } from "./equivalent.ts";
import { entriesOf, listAt, valueAt } from "./project.ts";

const CONFIG_NAMES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
const MAX_CONFIGS = 20;

/** A rule of Biome. Without `recommendedIn`, its group, it is on only where a config names it. */
export function biome(rule: string, { recommendedIn }: { recommendedIn?: string } = {}): Equivalent {
  return {
    title: `\`${rule}\` in Biome`,
    configNames: CONFIG_NAMES,
    async isOn(path, project) {
      const configs = await chainOf(path, project, new Set());
      const first = (read: (config: unknown) => unknown): unknown =>
        configs.map(read).find((value) => value !== undefined);
      const setting = (...keys: string[]): unknown => first((config) => valueAt(config, ...keys));
      if (configs.length === 0 || setting("linter", "enabled") === false) return false;
      if (setting("javascript", "linter", "enabled") === false) return false;
      // A rule changes its group when it leaves the nursery.
      const own = first((config) =>
        entriesOf(valueAt(config, "linter", "rules"))
          .map(([, group]) => valueAt(group, rule))
          .find(Boolean),
      );
      if (own !== undefined) return (valueAt(own, "level") ?? own) !== "off";
      if (recommendedIn === undefined) return false;
      const preset =
        first((config) => presetOf(valueAt(config, "linter", "rules", recommendedIn))) ??
        first((config) => presetOf(valueAt(config, "linter", "rules")));
      return preset !== false;
    },
  };
}

/** Whether a group, or the whole of `rules`, takes the recommended rules. Nothing where it does not say. */
function presetOf(group: unknown): unknown {
  if (typeof group === "string") return group !== "off";
  const preset = valueAt(group, "preset");
  if (preset !== undefined) return preset !== "none";
  return valueAt(group, "all") === true || valueAt(group, "recommended");
}

/** The config and those in the repository that it extends, the one that wins first. */
async function chainOf(path: string, project: Project, seen: Set<string>): Promise<unknown[]> {
  if (seen.has(path) || seen.add(path).size > MAX_CONFIGS) return [];
  const config = await project.data(path);
  if (config === undefined) return [];
  const chain: unknown[] = [config];
  for (const base of listAt(config, "extends").toReversed()) {
    for (const next of base === "//" ? CONFIG_NAMES : [posix.join(posix.dirname(path), base)]) {
      chain.push(...(await chainOf(next, project, seen)));
    }
  }
  return chain;
}
