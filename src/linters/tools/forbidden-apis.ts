import { type Ban, type Linter, memberBan } from "../linter.ts";
import { buildTextOf } from "./java-build.ts";

const FILES = /(forbidden|signatures).*\.txt$/i;
/** The rule that stands for the repository's own signature files. The others are the bundled sets. */
const OWN = "signatures";

export const forbiddenApis: Linter = {
  title: "forbidden-apis",
  language: "java",
  key: "forbidden-apis",
  configs: {},
  otherFiles: FILES,
  command: /^/,
  async read(_, project) {
    const build = await buildTextOf(project);
    if (!/forbidden-?apis/i.test(build)) return undefined;
    const texts = await Promise.all(project.paths.filter((path) => FILES.test(path)).map(project.text));
    const signatures = texts.join("\n").match(/^[\w.$*]+(#[\w<>*]+(\(.*?\))?)?/gm) ?? [];
    const setup = {
      isOn: (rule: string) => rule === OWN || build.includes(rule),
      bans: signatures.map(banOf),
    };
    return () => setup;
  },
  lineFor: (rule) => `\`${rule}\` to \`bundledSignatures\` in the build file`,
};

function banOf(signature: string): Ban {
  const [, type = "", member, parameters] = /^([^#]+)(?:#([^(]+)(?:\((.*)\))?)?/.exec(signature) ?? [];
  // The usual fix for such a method passes an argument, and keeps the name.
  if (parameters === "" && member && /^\w+$/.test(member))
    return { of: OWN, text: new RegExp(`\\.${member}\\(\\)`) };
  const owner = type.replace(/^java\.lang\.(?=[A-Z])/, "").replaceAll("$", ".");
  return memberBan(OWN, [member && member !== "<init>" ? `${owner}.${member}` : owner]);
}
