import type { Snapshot } from "../../evidence/snapshot.ts";
import { groupBy } from "../../group.ts";
import { openProject } from "../../linters/project.ts";
import { languageOfPath, runsIn } from "../../linters/setups.ts";
import { silentLog } from "../../log.ts";
import { spread } from "./lists.ts";

const SAMPLED_FILES = 40;
const SHOWN_CONFIGS = 2;

/** Which linters run, and where their settings are. */
export async function lintersNote({ tree, sourcePaths }: Snapshot): Promise<string> {
  const project = await openProject(tree, silentLog);
  const runs = await Promise.all(
    [...groupBy(sourcePaths, languageOfPath)].flatMap(([language, paths]) =>
      spread(paths, SAMPLED_FILES).slice(0, SAMPLED_FILES).map(runsIn(project, language)),
    ),
  );
  const named = [...groupBy(runs.flat(), ({ linter }) => linter.title)].map(([title, own]) => {
    const paths = [...new Set(own.map(({ config }) => config.path))]
      .filter(Boolean)
      .sort((a, b) => a.length - b.length);
    const more = paths.length > SHOWN_CONFIGS ? " and others" : "";
    return paths.length > 0 ? `${title} (${paths.slice(0, SHOWN_CONFIGS).join(", ")}${more})` : title;
  });
  return `Linters: ${named.join(", ") || "none was found"}.`;
}
