import { posix } from "node:path";
import { closest } from "fastest-levenshtein";
import { Failure } from "../../failure.ts";
import type { Tree } from "../../files/tree.ts";
import { escapedGlob } from "../../rule/paths.ts";
import { listed, needed, type Template } from "./template.ts";

const MAX_MODULE_LENGTH = 200;

export const forbiddenImport: Template = {
  name: "forbidden-import",
  takes: ["module"],
  coversTests: true,
  fill(forms, settings) {
    const modules = [...new Set(needed(settings.module, "--module NAME"))];
    const odd = modules.find((module) => !/^[^\s"'`]+$/.test(module) || module.length > MAX_MODULE_LENGTH);
    if (odd !== undefined)
      throw new Failure(`"${odd}" is no module's name. Spell it as an import does, without quotes.`);
    const title = `Do not import ${listed(modules)}`;
    return { ...forms.imports(modules), title, message: `${title}.` };
  },
};

export const dependencyDirection: Template = {
  name: "dependency-direction",
  takes: ["from", "to"],
  async fill(forms, settings, { tree }) {
    const usage = "--from FOLDER, and --to FOLDER for what it must not import";
    const [sources, targets] = [
      await foldersOf(needed(settings.from, usage), tree),
      await foldersOf(needed(settings.to, usage), tree),
    ];
    const crossings = sources.flatMap((from) => targets.map((to) => ({ from, to })));
    for (const { from, to } of crossings) {
      if (`${from}/`.startsWith(`${to}/`) || `${to}/`.startsWith(`${from}/`))
        throw new Failure(`${from} and ${to} overlap. Name folders of which neither holds the other.`);
    }
    return {
      ...(await forms.crossings(crossings, tree)),
      title: `Do not import ${listed(targets)} in ${listed(sources)}`,
      message: `Code in ${listed(sources)} must not import from ${listed(targets)}.`,
      files: sources.map((folder) => `${escapedGlob(folder)}/**`),
    };
  },
};

async function foldersOf(given: readonly string[], tree: Tree): Promise<string[]> {
  const existing = new Set(
    (await tree.paths()).flatMap((path) =>
      [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index)),
    ),
  );
  const folders = given.map((path) => posix.normalize(path.replaceAll("\\", "/")).replace(/\/(\*\*)?$/, ""));
  const missing = folders.find((folder) => !existing.has(folder));
  if (missing === undefined) return [...new Set(folders)];
  const hint = existing.size > 0 ? `, such as ${closest(missing, [...existing])}` : "";
  throw new Failure(
    `"${missing}" is no folder with files in it. Give its path from the repository's root${hint}.`,
  );
}
