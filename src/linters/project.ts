import { parse as parseToml } from "smol-toml";
import { messageOf } from "../failure.ts";
import { decode, type Tree } from "../files/tree.ts";
import { parseYaml } from "../files/yaml.ts";
import type { Log } from "../log.ts";
import type { Project } from "./equivalent.ts";

const MAX_BYTES = 1024 * 1024;

const RUNS_TOOLS =
  /^(\.github\/(workflows|actions)\/.*\.ya?ml|\.circleci\/config\.yml|\.?(gitlab-ci|pre-commit-config|lefthook|taskfile|azure-pipelines)\.ya?ml|(gnu)?makefile(\.toml)?|\.?justfile|\.?(mise|prek)\.toml|tox\.ini|noxfile\.py|(\.?ci|scripts?|hack)\/[\w-]+(\.sh)?)$/i;

/** Reads each file once. A config that cannot be read costs a warning, and then enables nothing. */
export function readerOf(tree: Tree, log: Log): Omit<Project, "sourcePaths"> {
  const text = once(async (path) => {
    const bytes = await tree.read(path);
    if (!bytes || bytes.length <= MAX_BYTES) return bytes && decode(bytes).replace(/\r\n?/g, "\n");
    log.warn(`${path} is larger than 1 MiB, so the linter settings in it were not read.`);
    return undefined;
  });
  const data = once(async (path) => {
    const content = await text(path);
    try {
      return content === undefined ? undefined : dataOf(content, path);
    } catch (error) {
      log.warn(`The linter settings in ${path} were not read: ${messageOf(error).split("\n")[0]}`);
      return undefined;
    }
  });
  const commands = once(async () => {
    const texts = await Promise.all((await tree.paths()).filter((path) => RUNS_TOOLS.test(path)).map(text));
    return texts.join("\n").replace(/^[ \t]*#.*/gm, "");
  });
  return { text, data, commands: () => commands("") };
}

function once<Value>(read: (key: string) => Promise<Value>): (key: string) => Promise<Value> {
  const values = new Map<string, Promise<Value>>();
  return (key) => {
    const value = values.get(key) ?? read(key);
    values.set(key, value);
    return value;
  };
}

function dataOf(text: string, path: string): unknown {
  if (path.endsWith(".toml")) return parseToml(text);
  if (!/\.jsonc?$/.test(path) && !/^\s*[{/]/.test(text)) return parseYaml(text, path)[0] ?? {};
  // Without its comments, JSON with trailing commas is YAML.
  const bare = text.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, "$1");
  return parseYaml(bare.trim().replaceAll("\t", " "), path)[0] ?? {};
}

/** The value under these keys of another tool's config, whose shape we do not check. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => entriesOf(value).find(([name]) => name === key)?.[1], data);
}

export function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

/** The strings of a list under these keys. One string counts as a list. */
export function listAt(data: unknown, ...keys: string[]): string[] {
  return [valueAt(data, ...keys)].flat().filter((item) => typeof item === "string");
}
