import type { Project } from "../check/project.ts";
import { Failure } from "../failure.ts";
import { spellingHint } from "../files/yaml.ts";
import type { Language } from "../lang/language.ts";
import { dialectNamed, dialectOfPath, languageOf, languages } from "../lang/languages.ts";
import type { Log } from "../log.ts";
import type { Rejection } from "../propose/proposal.ts";
import type { Draft } from "./draft.ts";
import type { Settings } from "./template.ts";
import { draftOfTemplate, templateNamed, templates } from "./templates.ts";

/** What a person asks `new` for. */
export interface Request extends Settings {
  lang?: string;
  bad?: string[];
  good?: string[];
  fromCommit?: string;
  pick?: number;
  template?: string;
}

export async function draftFor(
  id: string,
  request: Request,
  project: Project,
  _log: Log,
): Promise<Draft | Rejection> {
  const template = templateNamed(request.template ?? "empty");
  for (const key of templates.flatMap(({ takes }) => takes)) {
    if (request[key] === undefined || template.takes.includes(key)) continue;
    const owners = templates.filter(({ takes }) => takes.includes(key)).map(({ name }) => name);
    throw new Failure(`--${key} goes with --template ${owners.join(" or ")}.`);
  }
  return draftOfTemplate(id, languageNamed(request.lang), template, request, project.tree);
}

/** By its name, or by the extension of its files. */
function languageNamed(name: string | undefined): Language {
  const known = languages.map(({ id }) => id);
  if (name === undefined) throw new Failure(`Give the rule's language with --lang: ${known.join(", ")}.`);
  const dialect = dialectNamed(name) ?? dialectOfPath(`.${name}`);
  if (dialect) return languageOf(dialect);
  throw new Failure(`linter-miner does not read "${name}". ${spellingHint(name, known)}`);
}
