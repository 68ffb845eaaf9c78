import type { Equivalent } from "./equivalent.ts";
import { listAt, valueAt } from "./project.ts";

const CONFIG_NAMES = [".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"];

/** Which sets a linter belongs to. All that we name need type information, so none is in `fast`. */
interface Membership {
  isStandard?: boolean;
  /** Its preset in version 1. */
  preset: string;
}

const isSecondVersion = (config: unknown): boolean => String(valueAt(config, "version")) === "2";

function runs(config: unknown, linter: string, { isStandard = false, preset }: Membership): boolean {
  const linters = valueAt(config, "linters");
  // Version 1 also knows three of its linters together as `megacheck`.
  const lists = (key: string): boolean =>
    listAt(linters, key).some(
      (name) => name.toLowerCase() === linter || (name === "megacheck" && linter === "gosimple"),
    );
  if (lists("disable")) return false;
  if (lists("enable")) return true;
  if (isSecondVersion(config)) {
    const set = valueAt(linters, "default") ?? "standard";
    return set === "all" || (set === "standard" && isStandard);
  }
  if (valueAt(linters, "fast") === true) return false;
  const presets = listAt(linters, "presets");
  if (presets.length > 0) return presets.includes(preset);
  return valueAt(linters, "enable-all") === true || (isStandard && valueAt(linters, "disable-all") !== true);
}

function settingsOf(config: unknown, linter: string): unknown {
  return valueAt(
    config,
    ...(isSecondVersion(config) ? ["linters", "settings"] : ["linters-settings"]),
    linter,
  );
}

/** Whether the config hides the check's reports by their text, in every file. */
function excludes(config: unknown, check: string): boolean {
  const rules = [
    valueAt(config, "linters", "exclusions", "rules"),
    valueAt(config, "issues", "exclude-rules"),
  ].flat();
  const everywhere = rules.filter((rule) => !valueAt(rule, "path") && !valueAt(rule, "source"));
  const texts = [
    ...listAt(config, "issues", "exclude"),
    ...everywhere.flatMap((rule) => listAt(rule, "text")),
  ];
  return texts.some((text) => text.includes(check));
}

function equivalent(title: string, isOn: (config: unknown) => boolean): Equivalent {
  return {
    title: `${title} in golangci-lint`,
    configNames: CONFIG_NAMES,
    async isOn(path, project) {
      const config = await project.data(path);
      return config !== undefined && isOn(config);
    },
    isOnByDefault: async (project) => isOn({}) && (await project.commands()).includes("golangci-lint"),
  };
}

export function golangci(linter: string, membership: Membership): Equivalent {
  return equivalent(`\`${linter}\``, (config) => runs(config, linter, membership));
}

/** One of Staticcheck's simplifications, which version 1 keeps in `gosimple`. */
export function staticcheck(check: string): Equivalent {
  const selects = (pattern: string): boolean =>
    pattern === "all" ||
    pattern === check ||
    (pattern.endsWith("*") && check.startsWith(pattern.slice(0, -1)));
  return equivalent(`\`${check}\``, (config) => {
    const linter = isSecondVersion(config) ? "staticcheck" : "gosimple";
    const checks = listAt(settingsOf(config, linter), "checks");
    const last = checks.findLast((pattern) => pattern === "inherit" || selects(pattern.replace(/^-/, "")));
    const isSelected = checks.length === 0 || (last !== undefined && !last.startsWith("-"));
    return (
      isSelected && !excludes(config, check) && runs(config, linter, { isStandard: true, preset: "style" })
    );
  });
}

/** A check of go-critic that is off unless the config asks for it. */
export function gocritic(check: string, tags: string[]): Equivalent {
  return equivalent(`\`gocritic\`'s \`${check}\``, (config) => {
    const settings = settingsOf(config, "gocritic");
    const names = (key: string): boolean =>
      listAt(settings, key).some((name) => name.toLowerCase() === check.toLowerCase());
    const tagged = (key: string): boolean => listAt(settings, key).some((tag) => tags.includes(tag));
    return (
      runs(config, "gocritic", { preset: "style" }) &&
      (valueAt(settings, "enable-all") === true || names("enabled-checks") || tagged("enabled-tags")) &&
      !(names("disabled-checks") || tagged("disabled-tags") || excludes(config, check))
    );
  });
}
