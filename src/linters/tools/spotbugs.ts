import { DomUtils } from "htmlparser2";
import type { Linter } from "../linter.ts";
import { setsOf } from "../table.ts";
import { wordsAt } from "../values.ts";
import { buildTextOf, elementsIn } from "./java-build.ts";

/** Where a parent POM brings the plugin, only its properties show. */
const PLUGIN =
  /(spot|find)bugs-(maven|gradle)-plugin|["']com\.github\.spotbugs["']|<spotbugs\.(onlyAnalyze|\w+FilterFile|threshold|effort)>/;
const FILTERS = /^(?!.*include).*(spot|find)bugs.*\.xml$/i;

/** A rule is a bug pattern. A filter that is limited to some classes leaves it on. */
export const spotbugs: Linter = {
  title: "SpotBugs",
  language: "java",
  key: "spotbugs",
  configs: {},
  command: /^/,
  async read(_, project) {
    const build = await buildTextOf(project);
    if (!PLUGIN.test(build)) return undefined;
    const excluded = (await elementsIn(project, FILTERS, "FindBugsFilter"))
      .flatMap(({ children }) => children)
      .map((match) => DomUtils.getElementsByTagName(() => true, match))
      .filter((parts) => parts.every(({ name }) => ["Match", "Or", "Bug"].includes(name)))
      .flat()
      .flatMap(({ attribs }) => ["pattern", "code", "category"].flatMap((key) => wordsAt(attribs, key)));
    const reportsLow = /(threshold>\s*|reportLevel\b.*\b)low\b/i.test(build);
    const isOn = (pattern: string): boolean => {
      const sets = setsOf("spotbugs", pattern);
      return (
        (reportsLow || !sets.includes("low")) && ![pattern, ...sets].some((name) => excluded.includes(name))
      );
    };
    return () => ({ isOn });
  },
  lineFor: (pattern) =>
    setsOf("spotbugs", pattern).includes("low")
      ? `the threshold \`Low\` to SpotBugs' settings, and keep \`${pattern}\` out of its exclude filter`
      : `\`${pattern}\` back, by taking it out of SpotBugs' exclude filter`,
};
