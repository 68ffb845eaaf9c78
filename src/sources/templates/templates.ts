import { Failure } from "../../failure.ts";
import type { Tree } from "../../files/tree.ts";
import { spellingHint } from "../../files/yaml.ts";
import type { Dialect, Language } from "../../lang/language.ts";
import { dialectOfSource, languageOf, languages, wholeProject } from "../../lang/languages.ts";
import { roleGlobs } from "../../lang/roles.ts";
import { templateFormsOf } from "../../lang/templates.ts";
import type { Draft } from "../../rule/draft.ts";
import { globTest } from "../../rule/glob.ts";
import { projectDocument, type RuleDocument } from "../../rule/rule.ts";
import { dependencyDirection, forbiddenImport } from "./imports.ts";
import { maxFileLength, maxFunctionLength, maxNesting, maxParameters } from "./limits.ts";
import { naming, undocumentedApi } from "./names.ts";
import { type ProjectTemplate, projectTemplates } from "./project.ts";
import type { Filled, Settings, Template } from "./template.ts";
import { allowedValues } from "./values.ts";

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

export const templates: readonly (Template | ProjectTemplate)[] = [
  empty,
  forbiddenImport,
  dependencyDirection,
  maxParameters,
  maxNesting,
  maxFunctionLength,
  maxFileLength,
  undocumentedApi,
  naming,
  allowedValues,
  ...projectTemplates,
];

export const isProjectTemplate = (template: Template | ProjectTemplate): template is ProjectTemplate =>
  projectTemplates.some((each) => each === template);

export function templateNamed(name: string): Template | ProjectTemplate {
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
    origin: first.filled.origin,
    blindSpots: first.filled.blindSpots ?? [],
  };
}

/** Without a language, it is for all that its analyzer reads. */
export async function draftOfProjectTemplate(
  id: string,
  language: Language | undefined,
  { name, reads, fill }: ProjectTemplate,
  settings: Settings & { files?: string[] },
  tree: Tree,
): Promise<Draft> {
  if (language && !reads?.includes(language.id))
    throw new Failure(`${name} does not read ${language.title}. It reads ${reads?.join(", ")}.`);
  const used = new Set((await tree.paths()).flatMap((path) => dialectOfSource(path) ?? []).map(languageOf));
  const readable = language ? [language] : languages.filter((each) => reads?.includes(each.id));
  const present = readable.filter((each) => each === language || used.has(each));
  const { analysis, message, valid, invalid, title, blindSpots } = fill(
    { ...settings, languages: language && [language.id] },
    present[0] ?? readable[0] ?? wholeProject,
  );
  const globs = await Promise.all(present.map((each) => ignoresFor(each, {}, tree)));
  const ignores = [...new Set(globs.flatMap((own) => own ?? []))];
  const document: RuleDocument = {
    ...projectDocument(id, analysis),
    message,
    ignores: ignores.length > 0 ? ignores : undefined,
  };
  return {
    rule: { id, documents: [document] },
    fixtures: [{ id, valid: [], invalid: [], projects: { valid, invalid } }],
    title,
    blindSpots,
  };
}

/** The language's own globs for tests, and of the others those that this repository has a use for. */
async function ignoresFor(
  language: Language,
  { coversTests }: Pick<Template, "coversTests">,
  tree: Tree,
): Promise<string[] | undefined> {
  const paths = await tree.paths();
  const globs = roleGlobs(language)
    .flatMap(([role, globs]) => (role === "test" && coversTests ? [] : globs))
    .filter((glob) => language.testGlobs.includes(glob) || paths.some(globTest(glob)));
  return globs.length > 0 ? globs : undefined;
}
