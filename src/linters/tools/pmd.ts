import { DomUtils } from "htmlparser2";
import type { Linter } from "../linter.ts";
import { setsOf } from "../table.ts";
import { buildTextOf, elementsIn } from "./java-build.ts";

const RULESETS = /(pmd|ruleset).*\.xml$/i;
/** A category or a bundled ruleset, and perhaps one rule of it. */
const REFERENCE = /(?:category|rulesets)\/java\/([\w-]+)\.xml(?:\/(\w+))?/g;

/** The rulesets of all its files count for every source file. */
export const pmd: Linter = {
  title: "PMD",
  language: "java",
  key: "pmd",
  configs: {},
  command: /^/,
  async read(_, project) {
    const build = await buildTextOf(project);
    const isMaven = build.includes("maven-pmd-plugin");
    if (!isMaven && !/\b(id|plugin)\W+pmd["']|^\s*pmd\s*(\{|$)/m.test(build)) return undefined;
    const referencesIn = (text: string, excluded: unknown[] = []) =>
      [...text.matchAll(REFERENCE)].map(([, set = "", one]) => ({ set, one, excluded }));
    const references = [
      ...referencesIn(build),
      ...(await elementsIn(project, RULESETS, "rule")).flatMap(({ attribs, children }) =>
        referencesIn(
          attribs.ref ?? "",
          DomUtils.getElementsByTagName("exclude", children).map((exclude) => exclude.attribs.name),
        ),
      ),
    ];
    const isOn = (rule: string): boolean => {
      const sets = setsOf("pmd", rule);
      if (references.length === 0)
        return (
          !/<ruleset>|ruleSet/.test(build) &&
          sets.includes(isMaven ? "maven-pmd-plugin-default" : "errorprone")
        );
      return references.some(({ set, one, excluded }) =>
        one ? one === rule : sets.includes(set) && !excluded.includes(rule),
      );
    };
    return () => ({ isOn });
  },
  lineFor: (rule) => `\`<rule ref="category/java/${setsOf("pmd", rule)[0]}.xml/${rule}"/>\` to PMD's ruleset`,
};
