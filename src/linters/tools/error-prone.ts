import type { Linter } from "../linter.ts";
import { setsOf } from "../table.ts";
import { buildTextOf } from "./java-build.ts";

/** `-Xep:Name:OFF`, and Gradle's `disable("Name")` or `check("Name", CheckSeverity.OFF)`. */
const SETTING =
  /-Xep:\w+(:\w+)?|\b(disable|enable|warn|error|check)\s*\(?(\s*["']\w+["']\s*,?)+(\s*[\w.]*OFF)?/g;

export const errorProne: Linter = {
  title: "Error Prone",
  language: "java",
  key: "errorprone",
  configs: {},
  command: /^/,
  async read(_, project) {
    const build = await buildTextOf(project);
    if (!/error_prone_core|ltgt\.errorprone|-Xplugin:ErrorProne|errorprone\s*[{(]/.test(build))
      return undefined;
    const settings = build.match(SETTING) ?? [];
    const says = (option: string): boolean =>
      new RegExp(`${option}\\b(?!\\W+(set\\W+)?false)`, "i").test(build);
    const isOn = (check: string): boolean => {
      const own = settings.findLast((setting) => setting.split(/\W+/).includes(check));
      if (own) return !/^disable|OFF$/.test(own);
      const [level] = setsOf("errorprone", check);
      if (says("disableAllChecks")) return false;
      return (
        level === "error" ||
        (level === "warning" ? !says("disableAllWarnings") : says("allDisabledChecksAsWarnings"))
      );
    };
    return () => ({ isOn });
  },
  lineFor: (check) => `\`-Xep:${check}:ERROR\` to the compiler's arguments in the build file`,
};

/** A rule is a key of `-Xlint`. It counts only with `-Werror`, since a Java build's warnings are seldom read. */
export const javac: Linter = {
  title: "javac",
  language: "java",
  key: "javac",
  configs: {},
  command: /^/,
  async read(_, project) {
    const build = await buildTextOf(project);
    if (!/-Werror|<failOnWarning>true/.test(build)) return undefined;
    const keys = [...build.matchAll(/-Xlint(?::([\w,-]+))?/g)].flatMap(([, list = "all"]) => list.split(","));
    return () => ({
      isOn: (key) => (keys.includes(key) || keys.includes("all")) && !keys.includes(`-${key}`),
    });
  },
  lineFor: (key) => `\`-Xlint:${key}\` to the compiler's arguments in the build file`,
};
