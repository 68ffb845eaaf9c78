import { posix } from "node:path";
import { escaped } from "../lang/clauses.ts";
import { dotted } from "./linter.ts";
import { linters } from "./linters.ts";
import type { Project } from "./project.ts";
import { sectionOf } from "./setups.ts";
import { entriesOf } from "./values.ts";

/** Tests whether a name stands in a config of a linter for one of these languages, at the root or above these files. */
export async function configWords(
  project: Project,
  pathsByLanguage: ReadonlyMap<string, readonly string[]>,
): Promise<(word: string) => boolean> {
  const texts: string[] = [];
  for (const linter of linters) {
    const paths = pathsByLanguage.get(linter.language);
    if (!paths) continue;
    const onePerFolder = new Map(paths.map((path) => [posix.dirname(path), path]));
    const names = Object.keys(linter.configs);
    const configs = new Set([...onePerFolder.values()].flatMap((path) => project.above(path, names)));
    for (const path of configs) texts.push(...textsIn(await sectionOf(linter, path, project)));
    for (const path of project.paths.filter((each) => linter.otherFiles?.test(each))) {
      texts.push((await project.text(path)) ?? "");
    }
  }
  // A config may give a name as a regex, with `\.` for each dot.
  const all = dotted(texts.join("\n").replaceAll("\\", ""));
  return (word) =>
    /\w/.test(word) &&
    new RegExp(`(?<![\\w-])${escaped(dotted(word).replace(/^\./, ""))}(?![\\w-])`).test(all);
}

/** The values, and the keys that are qualified names. Other keys, such as `path`, are the linter's own words. */
function textsIn(data: unknown): string[] {
  if (Array.isArray(data)) return data.flatMap(textsIn);
  if (typeof data === "string") return [data];
  return entriesOf(data).flatMap(([key, value]) => [...(key.includes(".") ? [key] : []), ...textsIn(value)]);
}
