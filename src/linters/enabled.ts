import { posix } from "node:path";
import { groupBy } from "../group.ts";
import type { Equivalent, Project } from "./equivalent.ts";

/** A sentence that says where one of these rules is on for most of the code, if one is. */
export async function alreadyEnabled(
  equivalents: readonly Equivalent[],
  project: Project,
): Promise<string | undefined> {
  const folders = groupBy(project.sourcePaths, posix.dirname);
  for (const equivalent of equivalents) {
    const enablerOf = enablers(equivalent, project);
    const counts = new Map<string, number>();
    let covered = 0;
    for (const [folder, { length }] of folders) {
      const enabler = await enablerOf(folder);
      if (enabler === undefined) continue;
      counts.set(enabler, (counts.get(enabler) ?? 0) + length);
      covered += length;
    }
    const [main] = [...counts].sort((a, b) => b[1] - a[1]);
    if (main && covered * 2 > project.sourcePaths.length) {
      return `The repository already enables ${equivalent.title} (${main[0]}), which reports the same.`;
    }
  }
  return undefined;
}

/** What turns the rule on in a folder. The nearest config that speaks of the rule decides. */
function enablers(equivalent: Equivalent, project: Project): (folder: string) => Promise<string | undefined> {
  const known = new Map<string, string | undefined>();
  const find = async (folder: string): Promise<string | undefined> => {
    for (const path of equivalent.configNames.map((name) => posix.join(folder, name))) {
      const isOn =
        (await project.text(path)) === undefined ? undefined : await equivalent.isOn(path, project);
      if (isOn !== undefined) return isOn ? path : undefined;
    }
    if (folder !== ".") return enablerOf(posix.dirname(folder));
    return (await equivalent.isOnByDefault?.(project)) ? "by default" : undefined;
  };
  const enablerOf = async (folder: string): Promise<string | undefined> => {
    if (!known.has(folder)) known.set(folder, await find(folder));
    return known.get(folder);
  };
  return enablerOf;
}
