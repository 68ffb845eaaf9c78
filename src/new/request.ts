import type { Project } from "../check/project.ts";
import { Failure } from "../failure.ts";
import { spellingHint } from "../files/yaml.ts";
import type { Language } from "../lang/language.ts";
import { dialectNamed, dialectOfSource, languageOf, languages } from "../lang/languages.ts";
import type { Example } from "../learn/snippet.ts";
import type { Log } from "../log.ts";
import type { Rejection } from "../rule/candidate.ts";
import type { Draft } from "../rule/draft.ts";
import type { Settings } from "../sources/templates/template.ts";
import {
  draftOfProjectTemplate,
  draftOfTemplate,
  isProjectTemplate,
  templateNamed,
  templates,
} from "../sources/templates/templates.ts";
import { kebab } from "../words.ts";
import { draftOfCommit, draftOfExamples } from "./generalise.ts";

/** What a person asks `new` for. */
export interface Request extends Settings {
  lang?: string;
  bad?: string[];
  good?: string[];
  fromCommit?: string;
  pick?: number;
  template?: string;
  files?: string[];
}

export async function draftFor(
  id: string,
  request: Request,
  project: Project,
  log: Log,
): Promise<Draft | Rejection> {
  const template = templateNamed(request.template ?? "empty");
  for (const key of templates.flatMap(({ takes }) => takes)) {
    if (request[key] === undefined || template.takes.includes(key)) continue;
    const owners = templates.filter(({ takes }) => takes.includes(key)).map(({ name }) => name);
    throw new Failure(`--${kebab(key)} goes with --template ${owners.join(" or ")}.`);
  }
  const { lang, bad = [], good = [], fromCommit: revision, pick } = request;
  if (revision !== undefined) {
    const language = lang === undefined ? undefined : languageNamed(lang);
    return draftOfCommit(id, project.repository, { revision, language, pick }, log);
  }
  if (pick !== undefined) throw new Failure("--pick goes with --from-commit.");
  if (bad.length + good.length > 0) return draftOfExamples(id, languageNamed(lang), examplesOf(bad, good));
  if (isProjectTemplate(template)) {
    const language = lang === undefined || !template.takesLang ? undefined : languageNamed(lang);
    return draftOfProjectTemplate(id, language, template, request, project.tree);
  }
  return draftOfTemplate(id, languageNamed(lang ?? template.lang), template, request, project.tree);
}

const MAX_EXAMPLE_LENGTH = 20_000;

function examplesOf(bad: readonly string[], good: readonly string[]): Example[] {
  if (bad.length !== good.length)
    throw new Failure("Give one --good for each --bad: the same code, put right.");
  const named = (code: string): string =>
    code.split(/\$\$\$(?![A-Z_])/).reduce((head, tail, index) => `${head}$$$REST${index}${tail}`);
  const clean = (code = ""): string =>
    named(
      code
        .replace(/^\ufeff/, "")
        .replaceAll("\r\n", "\n")
        .trim(),
    );
  return bad.map((code, index) => {
    const [before, after] = [clean(code), clean(good[index])];
    if (Math.max(before.length, after.length) > MAX_EXAMPLE_LENGTH)
      throw new Failure(`An example may have ${MAX_EXAMPLE_LENGTH} characters. Cut it down to the mistake.`);
    if (before === "" || before === after)
      throw new Failure("--bad must be code that differs from its --good.");
    return { before, after };
  });
}

/** By its name, a title such as `C#`, or the extension of its files. */
function languageNamed(name: string | undefined): Language {
  const known = languages.map(({ id }) => id);
  if (name === undefined) throw new Failure(`Give the rule's language with --lang: ${known.join(", ")}.`);
  const dialect = dialectNamed(name) ?? dialectOfSource(`.${name}`);
  const language = dialect
    ? languageOf(dialect)
    : languages.find(({ title }) => title === name.toUpperCase());
  if (language) return language;
  throw new Failure(`linter-miner does not read "${name}". ${spellingHint(name, known)}`);
}
