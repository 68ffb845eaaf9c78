import { DomUtils } from "htmlparser2";
import { type Ban, type Linter, namesTest } from "../linter.ts";
import { regexOf } from "../patterns.ts";
import { wordsAt } from "../values.ts";
import { elementsIn, type XmlElement } from "./java-build.ts";

const FILES = /(checkstyle[^/]*(\/[^/]+)?|_checks)\.xml$/i;

interface Module {
  name: string;
  properties: Record<string, string | undefined>;
}

/** A rule is a module. The modules of all its files count for every source file. */
export const checkstyle: Linter = {
  title: "Checkstyle",
  language: "java",
  key: "checkstyle",
  configs: {},
  otherFiles: FILES,
  command: /^/,
  async read(_, project) {
    const modules = (await elementsIn(project, FILES, "module"))
      .map(moduleOf)
      .filter(({ properties }) => properties.severity !== "ignore");
    const setup = {
      isOn: (rule: string) => modules.some(({ name }) => name === rule),
      bans: modules.flatMap(bansOf),
    };
    return modules.length > 0 ? () => setup : undefined;
  },
  lineFor: (rule) => `\`<module name="${rule}"/>\` to \`TreeWalker\` in Checkstyle's config`,
};

function moduleOf(module: XmlElement): Module {
  return {
    name: module.attribs.name?.replace(/.*\.|Check$/g, "") ?? "",
    properties: Object.fromEntries(
      DomUtils.getElementsByTagName("property", module.children, false).map(({ attribs }) => [
        attribs.name,
        attribs.value,
      ]),
    ),
  };
}

function bansOf({ name: rule, properties }: Module): Ban[] {
  const { format, regexp, illegalPattern, minimum, maximum } = properties;
  if (rule.startsWith("Regexp")) {
    // `Regexp` demands its pattern unless it is told otherwise, and the others can count theirs.
    const isBan = rule === "Regexp" ? illegalPattern === "true" : !minimum && !Number(maximum);
    return format && isBan ? [{ of: rule, text: regexOf(format) }] : [];
  }
  if (!["IllegalImport", "IllegalType"].includes(rule)) return [];
  const names = ["illegalPkgs", "illegalClasses", "illegalClassNames"].flatMap((key) =>
    wordsAt(properties, key),
  );
  if (regexp === "true") return names.map((source) => ({ of: rule, names: regexOf(`^(?:${source})`) }));
  return [{ of: rule, names: namesTest(names.length === 0 && rule === "IllegalImport" ? ["sun"] : names) }];
}
