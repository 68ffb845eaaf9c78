import { Failure } from "../../failure.ts";
import type { Tree } from "../../files/tree.ts";
import { spellingHint } from "../../files/yaml.ts";
import type { Dialect, Language } from "../../lang/language.ts";
import { roleGlobs } from "../../lang/roles.ts";
import { templateFormsOf } from "../../lang/templates.ts";
import type { Draft } from "../../rule/draft.ts";
import { globTest } from "../../rule/glob.ts";
import type { RuleDocument } from "../../rule/rule.ts";
import { dependencyDirection, forbiddenImport } from "./imports.ts";
import { maxFileLength, maxFunctionLength, maxNesting, maxParameters } from "./limits.ts";
import { naming, undocumentedApi } from "./names.ts";
import type { Filled, Settings, Template } from "./template.ts";

const empty: Template = {
  name: "empty",
  takes: [],
  coversTests: true,
  fill: ({ starter }) => ({
    ...starter,
    title: "",
    message: "Say what is wrong here, and what to write instead.",
  }),
};

export const templates: readonly Template[] = [
  empty,
  forbiddenImport,
  dependencyDirection,
  maxParameters,
  maxNesting,
  maxFunctionLength,
  maxFileLength,
  undocumentedApi,
  naming,
];

export function templateNamed(name: string): Template {
  const template = templates.find((each) => each.name === name);
  if (template) return template;
  throw new Failure(
    `There is no template "${name}". ${spellingHint(
      name,
      templates.map((each) => each.name),
    )}`,
  );
}

export async function draftOfTemplate(
  id: string,
  language: Language,
  template: Template,
  settings: Settings,
  tree: Tree,
): Promise<Draft> {
  const ignores = await ignoresFor(language, template, tree);
  const partOf = async (dialect: Dialect): Promise<{ document: RuleDocument; filled: Filled }> => {
    const filled = await template.fill(templateFormsOf(dialect), settings, { tree, dialect });
    if (!filled) throw new Failure(`${language.title} has nothing that ${template.name} could measure.`);
    const { message, files, rule, utils } = filled;
    return {
      filled,
      document: {
        id: id + dialect.idSuffix,
        dialect,
        severity: "error",
        message,
        files,
        ignores,
        rule,
        utils,
      },
    };
  };
  const [main, ...others] = language.dialects;
  const [first, ...rest] = await Promise.all([partOf(main), ...others.map(partOf)]);
  return {
    rule: { id, documents: [first.document, ...rest.map(({ document }) => document)] },
    fixtures: [first, ...rest].map(({ document, filled: { valid, invalid } }) => ({
      id: document.id,
      valid,
      invalid,
    })),
    title: first.filled.title,
    blindSpots: first.filled.blindSpots ?? [],
  };
}

/** The language's own globs for tests, and of the others those that this repository has a use for. */
async function ignoresFor(
  language: Language,
  { coversTests }: Template,
  tree: Tree,
): Promise<string[] | undefined> {
  const paths = await tree.paths();
  const globs = roleGlobs(language)
    .flatMap(([role, globs]) => (role === "test" && coversTests ? [] : globs))
    .filter((glob) => language.testGlobs.includes(glob) || paths.some(globTest(glob)));
  return globs.length > 0 ? globs : undefined;
}
