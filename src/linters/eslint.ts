import { posix } from "node:path";
import picomatch from "picomatch";
import type { Equivalent, Project } from "./equivalent.ts";
import { type Choice, choicesIn } from "./eslint-config.ts";
import { valueAt } from "./project.ts";

const FLAT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((end) => `eslint.config.${end}`);
const LEGACY_NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((end) => `.eslintrc${end}`);
const MAX_CONFIGS = 20;

/** A rule of ESLint, with the presets and shared configs that turn it on, as `plugin/preset` or a package's short name. */
export function eslint(rule: string, presets: string[]): Equivalent {
  const wanted = new Set(presets.map(plain));
  return {
    title: `\`${rule}\` in ESLint`,
    configNames: [...FLAT_NAMES, ...LEGACY_NAMES, "package.json"],
    async isOn(path, project) {
      const source = await sourceOf(path, project);
      if (source === undefined) return undefined;
      const folder = posix.dirname(path);
      const paths = project.sourcePaths
        .filter((each) => folder === "." || each.startsWith(`${folder}/`))
        .map((each) => (folder === "." ? each : each.slice(folder.length + 1)));
      const choices = (await choicesOf(path, project, new Set()))
        .filter((choice) => (choice.kind === "rule" ? choice.name === rule : wanted.has(plain(choice.name))))
        .filter((choice) => appliesToMost(choice, paths));
      const last = choices.findLast(({ kind }) => kind === "rule") ?? choices.at(-1);
      // A legacy config adds to those of the folders above, unless it is the root.
      const isWhole = FLAT_NAMES.includes(posix.basename(path)) || /\broot"?\s*:\s*true/.test(source);
      return last ? last.isOn : isWhole ? false : undefined;
    },
  };
}

/** One spelling for `recommendedTypeChecked`, `recommended-type-checked` and `flat/recommended`. */
const plain = (preset: string): string => preset.toLowerCase().replace("/flat/", "/").replaceAll("-", "");

/** The config as JavaScript, whatever its format. */
async function sourceOf(path: string, project: Project): Promise<string | undefined> {
  if (/\.[cm]?[jt]s$/.test(path)) return project.text(path);
  const isPackage = posix.basename(path) === "package.json";
  if (isPackage && !(await project.text(path))?.includes('"eslintConfig"')) return undefined;
  const data = await project.data(path);
  const config = isPackage ? valueAt(data, "eslintConfig") : data;
  return config === undefined ? undefined : `export default ${JSON.stringify(config)}`;
}

/** The choices of the repository's own configs that this one builds on, and then its own. */
async function choicesOf(path: string, project: Project, seen: Set<string>): Promise<Choice[]> {
  if (seen.has(path) || seen.add(path).size > MAX_CONFIGS) return [];
  const { choices, bases } = choicesIn((await sourceOf(path, project)) ?? "");
  const inherited: Choice[] = [];
  for (const base of bases.map((each) => posix.join(posix.dirname(path), each))) {
    for (const next of ["", ".js", ".cjs", ".json", "/index.js"].map((end) => base + end)) {
      if ((await project.text(next)) !== undefined) inherited.push(...(await choicesOf(next, project, seen)));
    }
  }
  return [...inherited, ...choices];
}

function appliesToMost({ files, isOn }: Choice, paths: readonly string[]): boolean {
  if (files === undefined) return true;
  // Globs that are computed cannot be read. A rule is seldom turned on for few files, and often off.
  if (files.length === 0) return isOn;
  const matches = picomatch(
    files.map((glob) => (glob.includes("/") ? glob : `**/${glob}`)),
    { dot: true },
  );
  return paths.filter((path) => matches(path)).length * 2 > paths.length;
}
