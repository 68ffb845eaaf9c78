import { posix } from "node:path";
import { dialectOfSource, languageOf } from "../lang/languages.ts";
import { onceEach } from "../once.ts";
import type { Config, Linter, Setup, SetupOf } from "./linter.ts";
import { linters } from "./linters.ts";
import type { Project } from "./project.ts";
import { valueAt } from "./values.ts";

/** A linter that runs on a file, and the config that decides how. */
export interface Run {
  linter: Linter;
  config: Config;
  setup: Setup;
}

/** The linter's section of one of its config files. */
export async function sectionOf(linter: Linter, path: string, project: Project): Promise<unknown> {
  const keys = linter.configs[posix.basename(path)] ?? [];
  // Most shared files have no such section, and need not be parsed.
  const text = await project.text(path);
  return keys.every((key) => text?.includes(key)) ? valueAt(await project.data(path), ...keys) : undefined;
}

/** Gives the linters of a language that run on a file. For each, the nearest config decides, or one that a command names. */
export function runsIn(project: Project, language: string): (path: string) => Promise<Run[]> {
  const finders = linters.filter((each) => each.language === language).map((each) => finderOf(each, project));
  return onceEach(async (path) => (await Promise.all(finders.map((find) => find(path)))).flat());
}

function finderOf(linter: Linter, project: Project): (path: string) => Promise<Run[]> {
  const names = Object.keys(linter.configs);
  const open = async (config: Config): Promise<{ config: Config; setupOf: SetupOf } | undefined> => {
    const setupOf = await linter.read(config, project);
    return setupOf && { config, setupOf };
  };
  const openFile = onceEach(async (path: string) => {
    const data = await sectionOf(linter, path, project);
    return data === undefined ? undefined : open({ path, data });
  });
  const openDefaults = onceEach(async (path: string) =>
    linter.command?.test(project.commands) ? open({ path, data: undefined }) : undefined,
  );
  const named = [
    ...project.commands.matchAll(/ (?:-c|--config|--rcfile)[ =]["']?(?:\$\S+?\/|\.\/)?([\w./-]+)/g),
  ]
    .map(([, path = ""]) => path)
    .filter((path) => names.includes(posix.basename(path)));
  return async (path) => {
    let opened: Awaited<ReturnType<typeof open>>;
    for (const config of [...project.above(path, names), ...named]) opened ??= await openFile(config);
    opened ??= await openDefaults(names[0] ?? "");
    const setup = opened?.setupOf(path);
    return opened && setup ? [{ linter, config: opened.config, setup }] : [];
  };
}

export function languageOfPath(path: string): string {
  const dialect = dialectOfSource(path);
  return dialect ? languageOf(dialect).id : "";
}
