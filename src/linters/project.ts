import { posix } from "node:path";
import { parse as parseToml } from "smol-toml";
import { messageOf } from "../failure.ts";
import { decode, type Tree } from "../files/tree.ts";
import { parseJsonc, parseYaml } from "../files/yaml.ts";
import { dialectOfPath } from "../lang/languages.ts";
import type { Log } from "../log.ts";
import { onceEach } from "../once.ts";
import { scriptValue } from "./script.ts";
import { listAt } from "./values.ts";

/** The files of the repository, as the linters' settings need them. Each is read once. */
export interface Project {
  paths: readonly string[];
  /** The files with these names in the folder of `path` and in those above it, the nearest first. */
  above(path: string, names: readonly string[]): string[];
  /** The file that a config names, by a relative path or as a package of this repository. */
  resolve(config: string, name: string): string | undefined;
  text(path: string): Promise<string | undefined>;
  /** The file as YAML, TOML, INI, JSON with comments or a script. Nothing where it is absent or broken. */
  data(path: string): Promise<unknown>;
  /** The text of the workflows, hooks, task and build files that run tools, without comments. */
  commands: string;
}

const MAX_BYTES = 1024 * 1024;
const MAX_CHAIN = 20;

const RUNS_TOOLS =
  /^(\.github\/(workflows|actions)\/.*\.ya?ml|\.circleci\/config\.yml|\.?(gitlab-ci|pre-commit-config|lefthook|taskfile|azure-pipelines)\.ya?ml|(gnu)?makefile([.\w]*)|\.?justfile|\.?(mise|prek|pyproject|hatch)\.toml|tox\.ini|noxfile\.py|package\.json|(\.?ci|scripts?|hack)\/[\w-]+(\.sh)?)$/i;
const SHARED_CONFIG = /(lint|config|biome)[^/]*\/package\.json$/;
const ENDINGS = ["", ".js", ".mjs", ".cjs", ".ts", ".json"];

/** A config that cannot be read costs a warning, and then enables nothing. */
export async function openProject(tree: Tree, log: Log): Promise<Project> {
  const paths = await tree.paths();
  const present = new Set(paths);
  const text = onceEach(async (path: string) => {
    const bytes = present.has(path) ? await tree.read(path) : undefined;
    if (!bytes || bytes.length <= MAX_BYTES) return bytes && decode(bytes).replace(/\r\n?/g, "\n");
    log.warn(`${path} is larger than 1 MiB, so the linter settings in it were not read.`);
    return undefined;
  });
  const packages = new Map<string, string>();
  const resolve = (config: string, name: string): string | undefined => {
    const [, owner = "", rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(name) ?? [];
    const folder = packages.get(owner);
    const base = folder ? folder + rest : /^\.\.?(\/|$)/.test(name) && posix.join(config, "..", name);
    return (base ? [base, `${base}/index`] : [])
      .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
      .find((path) => present.has(path));
  };
  const data = onceEach(async (path: string) => {
    const content = await text(path);
    try {
      if (content === undefined) return undefined;
      return dialectOfPath(path) ? await scriptValue(path, { text, resolve }) : dataOf(content, path);
    } catch (error) {
      log.warn(`The linter settings in ${path} were not read: ${messageOf(error).split("\n")[0]}`);
      return undefined;
    }
  });
  for (const path of paths.filter((each) => SHARED_CONFIG.test(each))) {
    const name = /"name"\s*:\s*"(.+?)"/.exec((await text(path)) ?? "")?.[1];
    if (name) packages.set(name, posix.dirname(path));
  }
  const above = (path: string, names: readonly string[]): string[] => {
    const folder = posix.dirname(path);
    const here = names.map((name) => posix.join(folder, name)).filter((each) => present.has(each));
    return folder === "." ? here : [...here, ...above(folder, names)];
  };
  const scripts = await Promise.all(paths.filter((path) => RUNS_TOOLS.test(path)).map(text));
  const commands = scripts
    .join("\n")
    .replace(/(^|[ \t])#.*/gm, "")
    .replaceAll("\\\n", " ");
  return { paths, above, resolve, text, data, commands };
}

/** The config, after those in the repository that it extends. Later ones win. */
export async function chainOf(
  path: string,
  project: Project,
  basesOf: (data: unknown) => string[] = (data) => listAt(data, "extends"),
  seen = new Set<string>(),
): Promise<{ path: string; data: unknown }[]> {
  if (seen.has(path) || seen.add(path).size > MAX_CHAIN) return [];
  const data = await project.data(path);
  const chain = [];
  for (const base of basesOf(data)) {
    const next = project.resolve(path, base) ?? project.resolve(path, `./${base}`);
    if (next) chain.push(...(await chainOf(next, project, basesOf, seen)));
  }
  return [...chain, { path, data }];
}

function dataOf(text: string, path: string): unknown {
  if (/\.toml$|staticcheck\.conf$/.test(path)) return parseToml(text);
  if (/\.(ini|cfg|flake8)$|pylintrc$/.test(path)) return parseIni(text);
  if (!/\.jsonc?$/.test(path) && !/^\s*[{/]/.test(text)) return parseYaml(text, path)[0] ?? {};
  return parseJsonc(text, path);
}

/** Python's dialect, in which an indented line continues the value. The libraries for INI do not read that. */
function parseIni(text: string): unknown {
  const sections = text.replace(/(^|[ \t])[#;].*/gm, "").split(/^\[/m);
  return Object.fromEntries(
    sections.slice(1).map((section) => {
      const pairs = [...section.matchAll(/^([\w-]+)[ \t]*[=:](.*(?:\n+[ \t].*)*)/gm)];
      return [section.split("]")[0], Object.fromEntries(pairs.map(([, key, value]) => [key, value?.trim()]))];
    }),
  );
}
