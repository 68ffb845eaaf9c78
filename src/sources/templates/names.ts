import { compileProblem, findAll, parse } from "../../engine/engine.ts";
import { Failure } from "../../failure.ts";
import { spellingHint } from "../../files/yaml.ts";
import { needed, type Settings, type Template } from "./template.ts";

/** A leading underscore marks a name as private or unused in any style. */
const STYLES = new Map([
  ["camelCase", { regex: "^_*(\\p{Ll}[\\pL\\d]*)?$", example: "loadUser" }],
  ["PascalCase", { regex: "^_*(\\p{Lu}[\\pL\\d]*)?$", example: "LoadUser" }],
  ["MixedCaps", { regex: "^_*[\\pL\\d]*$", example: "loadUser" }],
  ["snake_case", { regex: "^[\\p{Ll}\\d_]+$", example: "load_user" }],
  ["UPPER_CASE", { regex: "^[\\p{Lu}\\d_]+$", example: "LOAD_USER" }],
]);

const NAMES = ["load_User", "load_user", "LoadUser", "loadUser", "LOAD_USER", "x", "n".repeat(100)];

export const undocumentedApi: Template = {
  name: "undocumented-api",
  takes: [],
  fill: ({ undocumented }) => ({
    ...undocumented,
    title: "Document what is public",
    message: "`$NAME` is public but has no documentation. Say what it is for.",
  }),
};

export const naming: Template = {
  name: "naming",
  takes: ["kind", "style", "match", "example"],
  fill({ names }, settings, { dialect }) {
    const known = Object.keys(names);
    const kind = needed(settings.kind, `--kind, with one of: ${known.join(", ")}`);
    const forms = known.includes(kind) ? names[kind] : undefined;
    if (!forms)
      throw new Failure(`--kind ${kind} is not known in this language. ${spellingHint(kind, known)}`);
    const { regex, example, words } = conventionOf(settings, forms.style);
    const matcher = {
      rule: { pattern: "$NAME", matches: `${kind}-name`, not: { regex } },
      utils: { [`${kind}-name`]: forms.query },
    };
    const problem = compileProblem(dialect, matcher);
    if (problem) throw new Failure(`--match is no regular expression that ast-grep reads: ${problem}`);
    const fires = (code: string): boolean => findAll(parse(dialect, code), matcher).length > 0;
    const good = (example ? [example] : NAMES.toSorted()).map(forms.sample).find((code) => !fires(code));
    const bad = NAMES.map(forms.sample).find(fires);
    if (!good) throw new Failure(`Give a name that matches ${regex} with --example.`);
    if (!bad) throw new Failure(`${regex} lets nearly any name through. Anchor it with ^ and $.`);
    return {
      ...matcher,
      invalid: [bad],
      valid: [good],
      title: `Let the name of each ${kind} ${words}`,
      message: `The name of the ${kind} \`$NAME\` must ${words}.`,
    };
  },
};

function conventionOf(
  { style, match, example }: Settings,
  usual: string,
): { regex: string; example?: string; words: string } {
  if (match !== undefined) return { regex: match, example, words: `match \`${match}\`` };
  const name = style ?? usual;
  const found = STYLES.get(name);
  if (found) return { ...found, words: `be in ${name}` };
  throw new Failure(`--style ${name} is not known. ${spellingHint(name, [...STYLES.keys()])}`);
}
