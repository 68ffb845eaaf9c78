import { type Ban, type Linter, namesTest } from "../linter.ts";
import { globsTest, regexOf, seenFrom } from "../patterns.ts";
import { setsOf } from "../table.ts";
import { entriesOf, itemsAt, listAt, namesIn, valueAt } from "../values.ts";
import { selects } from "./staticcheck.ts";

/** What the exclusion preset `std-error-handling` lets go unchecked. */
const STD_ERRORS =
  /^((os\.)?std(out|err)\..*|.*Close|.*Flush|os\.Remove(All)?|.*print(f|ln)?|os\.(Un)?Setenv)$/i;
const OLD_DEFAULT_EXCLUSIONS = ["std-error-handling", "common-false-positives", "legacy"];

const isOld = (data: unknown): boolean => data !== undefined && String(valueAt(data, "version")) !== "2";

const settingsOf = (data: unknown, linter: string): unknown =>
  valueAt(data, "linters", "settings", linter) ?? valueAt(data, "linters-settings", linter);

/** A rule is a linter, such as `errcheck`, or one of its checks, such as `gosec/G401`. */
function partsOf(rule: string, data: unknown): { linter: string; check?: string } {
  const [linter = "", check] = rule.split("/");
  if (linter !== "staticcheck" || !isOld(data)) return { linter, check };
  // Version 1 keeps each of Staticcheck's series in a linter of its own.
  return {
    linter: check?.startsWith("SA") ? linter : check?.startsWith("ST") ? "stylecheck" : "gosimple",
    check,
  };
}

export const golangci: Linter = {
  title: "golangci-lint",
  language: "go",
  key: "golangci",
  configs: { ".golangci.yml": [], ".golangci.yaml": [], ".golangci.toml": [], ".golangci.json": [] },
  command: /golangci-lint/,
  async read({ path: config, data }) {
    const exclusions = valueAt(data, "linters", "exclusions");
    const skipped = [
      ...listAt(exclusions, "paths"),
      ...["exclude-dirs", "exclude-files"].flatMap((key) => listAt(data, "issues", key)),
      ...["skip-dirs", "skip-files"].flatMap((key) => listAt(data, "run", key)),
    ].map(regexOf);
    const only = listAt(exclusions, "paths-except").map(regexOf);
    const bans = bansOf(data);
    return (file) => {
      const path = seenFrom(config, file);
      const matches = (regex: RegExp): boolean => regex.test(path);
      if (skipped.some(matches) || (only.length > 0 && !only.some(matches))) return undefined;
      return {
        isOn(rule, code) {
          const { linter, check } = partsOf(rule, data);
          if (isOld(data) && (linter === "modernize" || check?.startsWith("QF"))) return undefined;
          return (
            runs(data, linter) &&
            (!check || hasCheck(data, linter, check)) &&
            !excludes(data, rule, path, code)
          );
        },
        bans: bans.filter(({ covers }) => covers?.(path) ?? true),
      };
    };
  },
  lineFor(rule, { data }) {
    const { linter, check } = partsOf(rule, data);
    const section =
      !isOld(data) && setsOf("golangci", linter).includes("formatter") ? "formatters" : "linters";
    if (!runs(data, linter)) return `\`- ${linter}\` to \`${section}.enable\``;
    return check
      ? `\`${check}\` to the settings of \`${linter}\``
      : "an exception for this code to the exclusions";
  },
};

function runs(data: unknown, linter: string): boolean {
  const linters = valueAt(data, "linters");
  const sets = setsOf("golangci", linter);
  const lists = (key: string): boolean =>
    listAt(linters, key).some((name) => name === linter || sets.includes(name));
  if (lists("disable")) return false;
  if (lists("enable") || listAt(data, "formatters", "enable").includes(linter)) return true;
  if (!isOld(data) && sets.includes("formatter")) return false;
  if (!isOld(data)) return ["all", ...sets].includes(listAt(linters, "default")[0] ?? "standard");
  if (valueAt(linters, "fast") === true && !sets.includes("fast")) return false;
  if (listAt(linters, "presets").length > 0) return lists("presets");
  return (
    valueAt(linters, "enable-all") === true || (sets.includes("standard") && !valueAt(linters, "disable-all"))
  );
}

/** Each linter has its own keys for this, and no key means different things to two of them. */
function hasCheck(data: unknown, linter: string, check: string): boolean {
  const settings = settingsOf(data, linter);
  if (/^(S[AT]?|QF)\d+$/.test(check)) return selects(listAt(settings, "checks"), check);
  const sets = setsOf("golangci", `${linter}/${check}`);
  const lists = (...keys: string[]): boolean =>
    keys.flatMap((key) => listAt(settings, key)).some((name) => name === check || sets.includes(name));
  const has = (...keys: string[]): boolean => keys.some((key) => itemsAt(settings, key).some(Boolean));
  const own = itemsAt(settings, "rules").find((rule) => valueAt(rule, "name") === check);
  if (own) return !valueAt(own, "disabled");
  if (sets.some((parent) => valueAt(settings, parent) === false)) return false;
  if (valueAt(settings, check) !== undefined) return has(check);
  if (lists("disable", "disabled-checks", "disabled-tags", "excludes")) return false;
  if (lists("enable", "enabled-checks", "enabled-tags", "includes") || has("enable-all", "enable-all-rules"))
    return true;
  return (
    !sets.includes("optional") && (has("enable-default-rules") || !has("disable-all", "includes", "rules"))
  );
}

/** Exclusions are regexes on a report's path, line of code and message. We know how the common messages start. */
function excludes(data: unknown, rule: string, path: string, code: string): boolean {
  const { linter, check = linter } = partsOf(rule, data);
  const callee = code.replace(/^(defer|go) |\(.*/gs, "");
  const message =
    rule === "errcheck"
      ? `Error return value of \`${callee}\` is not checked`
      : `${check}: ${code}${check === "SA1019" ? " is deprecated: " : ""}`;
  const exclusions = valueAt(data, "linters", "exclusions");
  const hasOldDefaults = isOld(data) && valueAt(data, "issues", "exclude-use-default") !== false;
  const presets = hasOldDefaults ? OLD_DEFAULT_EXCLUSIONS : listAt(exclusions, "presets");
  if (presets.some((preset) => setsOf("golangci", rule).includes(preset))) return true;
  if (rule === "errcheck") {
    if (presets.includes("std-error-handling") && STD_ERRORS.test(callee)) return true;
    const isExempt = (name: string): boolean =>
      name.startsWith("(") ? callee.endsWith(name.replace(/.*\)/, "")) : name.replace(/.*\//, "") === callee;
    if (listAt(settingsOf(data, linter), "exclude-functions").some(isExempt)) return true;
  }
  return [
    ...itemsAt(exclusions, "rules"),
    ...itemsAt(data, "issues", "exclude-rules"),
    ...listAt(data, "issues", "exclude").map((text) => ({ text })),
  ].some((exclusion) => {
    const fits = (key: string, text: string, isWanted = true): boolean =>
      listAt(exclusion, key).every((source) => regexOf(source).test(text) === isWanted);
    const linters = listAt(exclusion, "linters");
    return (
      (linters.length === 0 || linters.includes(linter)) &&
      fits("path", path) &&
      fits("path-except", path, false) &&
      fits("text", message) &&
      fits("source", code)
    );
  });
}

function bansOf(data: unknown): (Ban & { covers?(path: string): boolean })[] {
  const forbid = itemsAt(settingsOf(data, "forbidigo"), "forbid");
  const forbidden =
    forbid.length > 0
      ? [...new Set([...namesIn(forbid, "pattern"), ...namesIn(forbid, "p")])].map((source) => ({
          of: "forbidigo",
          written: regexOf(source),
        }))
      : [{ of: "forbidigo", names: namesTest(["fmt.Print*", "print", "println"]) }];
  const denied = entriesOf(valueAt(settingsOf(data, "depguard"), "rules")).map(([, list]) => {
    const globs = listAt(list, "files").map((glob) =>
      glob.replace("$all", "**").replace("$test", "**/*_test.go"),
    );
    const names = namesIn(itemsAt(list, "deny"), "pkg").map((name) => name.replace(/\$$/, ""));
    const covers = globsTest("", globs.every((glob) => glob.startsWith("!")) ? ["**", ...globs] : globs);
    return { of: "depguard", names: namesTest(names), covers };
  });
  const blocked = itemsAt(settingsOf(data, "gomodguard"), "blocked", "modules").flatMap(entriesOf);
  return [
    ...forbidden,
    ...denied,
    { of: "gomodguard", names: namesTest(blocked.map(([name]) => name)) },
    {
      of: "gomodguard_v2",
      names: namesTest(namesIn(itemsAt(settingsOf(data, "gomodguard_v2"), "blocked"), "module")),
    },
  ];
}
